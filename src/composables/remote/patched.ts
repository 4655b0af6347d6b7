/** Gives a row as it now is, or undefined for one that has gone. */
export type Patch<Row> = (row: Row) => Row | undefined

/** A row of an answer, with the patches that were made while that was on its way. It keeps its place in the answer. */
export const patched = <Row>(row: Row, patches: readonly Patch<Row>[]): Row =>
  patches.reduce((now, patch) => patch(now) ?? now, row)
