import { QueryError, quote } from '../../query/errors'
import { isRecord } from '../../query/json'
import { keyFields } from '../../query/keys'
import { defaultLimits } from '../../query/parse-query'
import type { PrimaryKey, Query } from '../../query/types'
import { takesHints } from '../hints'
import type { CallContext, DataSource, LoadHints, LoadResult } from '../types'

function cursorOf(name: string, given: unknown): string | undefined {
  if (given == null) return undefined
  if (typeof given === 'string' && given.length <= defaultLimits.valueLength) return given
  throw new QueryError(`\`hints.${name}\` must be a cursor from an earlier answer, not ${quote(given)}.`)
}

function parseHints(given: unknown): LoadHints {
  if (!isRecord(given)) throw new QueryError(`\`hints\` must be an object, not ${quote(given)}.`)
  return {
    count: given.count !== false,
    after: cursorOf('after', given.after),
    before: cursorOf('before', given.before),
  }
}

/** Loads for a request, and gives only the keys of a result. `fields` are those that the client may see. */
export async function loadWithHints<Row>(
  source: DataSource<Row, PrimaryKey>,
  fields: string[],
  unchecked: unknown,
  ...asked: [Query, AbortSignal, CallContext]
): Promise<LoadResult<Row>> {
  if (unchecked == null || !takesHints(source.load)) {
    const { rows, total, states, totalInTree } = await source.load(...asked)
    return { rows, total, states, totalInTree }
  }
  const hints = parseHints(unchecked)
  // A cursor holds the primary key, which it must neither give away nor let anyone search.
  const showsKey = keyFields(source.primaryKey).every((field) => fields.includes(field))
  const result = await source.load(...asked, showsKey ? hints : { count: hints.count })
  const { rows, total, states, totalInTree, uncounted, previous, next, continued } = result
  return { rows, total, states, totalInTree, uncounted, ...(showsKey && { previous, next, continued }) }
}
