import { toError } from '../../query/errors'
import type { GridCore } from '../context'

/** Asks a function of the app's about a row. If it throws, the answer is no, and the grid shows why. */
export function testRow(
  { problems }: GridCore,
  name: string,
  test: (row: object) => unknown,
  row: object,
): boolean {
  try {
    return !!test(row)
  } catch (cause) {
    void problems.attempt(() => {
      throw new Error(`\`${name}\` failed: ${toError(cause).message}`, { cause })
    })
    return false
  }
}
