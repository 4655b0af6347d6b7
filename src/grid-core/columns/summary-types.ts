export type SummaryName = 'count' | 'sum' | 'average' | 'min' | 'max'

export interface CustomSummary<Row = unknown> {
  name: string
  label?: string
  /** Gets the column's non-blank values, and all the rows that match. A number is formatted for the locale. */
  compute(values: unknown[], rows: Row[]): unknown
}

export type Summary<Row = unknown> = SummaryName | CustomSummary<Row>

/** @category Summaries */
export interface SummariesColumn<Row> {
  /** The totals that show under the column and in the rows of groups, such as `['sum', 'average']`. */
  summaries?: Summary<Row>[]
}

declare module './column-types' {
  // eslint-disable-next-line @typescript-eslint/no-empty-object-type -- merges into the core's interface
  interface ColumnDefinition<Row> extends SummariesColumn<Row> {}
}
