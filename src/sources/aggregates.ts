import type { AggregateQuery, AggregateResult } from '../query/aggregate/types'
import { QueryError } from '../query/errors'
import { isRecord } from '../query/json'
import type { Json } from '../query/types'
import type { DataSource } from './types'

/** The source or its server answers no aggregate query at all, so asking again is of no use. */
export class NoAggregateError extends QueryError {}

export const lacksAggregate = (): NoAggregateError =>
  new NoAggregateError('The source has no `aggregate`, which totals and groups of remote rows need.')

type Aggregating = Required<Pick<DataSource<unknown>, 'load' | 'aggregate'>>

/**
 * Ties a source's `aggregate` to its `load`. An app may restrict the rows with `{ ...source, load }`, and the
 * `aggregate` that this copies would tell of all the others.
 */
export function tiedToLoad<Source extends Aggregating>(source: Source): Source {
  const { load, aggregate } = source
  return {
    ...source,
    async aggregate(this: Partial<Aggregating> | undefined, ...given) {
      if (this?.load && this.load !== load) {
        throw new NoAggregateError(
          'This source has a `load` of its own, which may give other rows than its `aggregate` counts. ' +
            'Give it an `aggregate` of its own too.',
        )
      }
      return aggregate(...given)
    },
  } satisfies Aggregating
}

function wrongAnswer(expected: string): never {
  throw new TypeError(`The answer to an aggregate query must have ${expected}.`)
}

/** Database drivers give a count as text or as a big integer. */
function countOf(given: unknown, name: string): number {
  const count = given == null || given === '' ? NaN : Number(given)
  return Number.isInteger(count) && count >= 0 ? count : wrongAnswer(`a whole number from 0 as ${name}`)
}

function listOf(given: unknown, length: number, name: string): Json[] {
  if (!Array.isArray(given) || given.length !== length) wrongAnswer(`a list of ${length} as each \`${name}\``)
  return given.map((value) => value ?? null)
}

/** What an app's own `aggregate` or a server gave, with only the keys of a result. Throws if it does not fit the query. */
export function checkedGroups(result: unknown, query: AggregateQuery): AggregateResult {
  if (!isRecord(result) || !Array.isArray(result.groups)) wrongAnswer('the form { groups, total }')
  const { groupBy, measures, skip = 0, take = Infinity } = query
  if (!groupBy.length && !skip && take && result.groups.length !== 1)
    wrongAnswer('one group when `groupBy` is empty')
  return {
    groups: result.groups.slice(0, take).map((group) => ({
      key: listOf(group?.key, groupBy.length, 'key'),
      count: countOf(group.count, 'each `count`'),
      values: listOf(group.values, measures.length, 'values'),
    })),
    total: countOf(result.total, '`total`'),
  }
}
