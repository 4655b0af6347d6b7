import type { NormalTest } from '../query/normalize'
import { joinAll } from './expressions'

/** A test of a single value, which is all that a cell or an item of one can be put to. */
export type ValueTest = Exclude<NormalTest, { kind: 'has' }>

/**
 * A test of a `multiple` column, in words that SQL and OData share. `some` gives the expression that holds when one of
 * the cell's items passes a test.
 */
export function testOfItems(
  test: Exclude<NormalTest, { kind: 'null' }>,
  some: (test: ValueTest) => string,
): string {
  const { negated, blanksPass } = test
  const plain = { ...test, negated: false, blanksPass: false }
  const filled = some({ ...plain, kind: 'any' })
  const blank = `not (${filled})`
  if (plain.kind === 'any') {
    if (negated === blanksPass) return negated ? blank : filled
    return `(${filled} ${blanksPass ? 'or' : 'and'} ${blank})`
  }

  const tests: ValueTest[] =
    plain.kind !== 'has'
      ? [plain]
      : (plain.all ? plain.values.map((value) => [value]) : [plain.values]).map((values) => ({
          ...plain,
          kind: 'list',
          values,
        }))
  const found = joinAll('and', tests.map(some))
  if (negated) return blanksPass ? `not (${found})` : `(not (${found}) and ${filled})`
  return blanksPass ? `(${found} or ${blank})` : found
}
