import type { GridCore } from '../context'

/** Asks a function of the app's about a row. If it throws, the answer is no: one odd row must not cost the others. */
export function testRow(
  { columns }: GridCore,
  name: string,
  test: (row: object) => unknown,
  row: object,
): boolean {
  try {
    return !!test(row)
  } catch (error) {
    columns.options.value.onWarning?.(`${name} failed: ${error}`)
    return false
  }
}
