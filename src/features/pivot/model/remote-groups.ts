import type { AggregateGroup, AggregateQuery, AggregateResult } from '../../../query/aggregate/types'
import { rulesOf } from '../../../query/tree'
import type { QueryOptions } from '../../../query/types'
import type { AnswerCache } from './answer-cache'
import { NotLoaded, queryOfSet, type GroupSource } from './group-sets'

export type Aggregate = (query: AggregateQuery, signal: AbortSignal) => Promise<AggregateResult>

/** The zone changes after hydration, which must not load the groups again unless they depend on it. */
function zoneOf(
  { filter, groupBy }: AggregateQuery,
  { columns, timeZone }: QueryOptions,
): string | undefined {
  const typeOf = (rule: { field: string }) => columns.find(({ field }) => field === rule.field)?.dataType
  const depends =
    groupBy.some((rule) => typeOf(rule) === 'dateTime') ||
    (filter && rulesOf(filter).some((rule) => typeOf(rule)?.startsWith('date')))
  return depends ? timeZone : undefined
}

/** The groups of a source's `aggregate`, at most `batchSize` to a request. */
export function remoteGroups(aggregate: Aggregate, batchSize: number, cache: AnswerCache): GroupSource {
  async function readAll(query: AggregateQuery, most: number, signal: AbortSignal): Promise<AggregateResult> {
    let groups: AggregateGroup[] = []
    for (;;) {
      const skip = groups.length
      const page = await aggregate({ ...query, skip, take: Math.max(1, Math.min(batchSize, most)) }, signal)
      if (page.total > most) return { groups: [], total: page.total }
      groups = groups.concat(page.groups)
      // A short answer may be a server's cap, so only the total or an empty answer marks the end.
      if (groups.length >= page.total || !page.groups.length) return { groups, total: groups.length }
    }
  }

  return {
    mostCellsAtOnce: 2 * batchSize,
    *answer(asker, sets) {
      const asked = sets.map((set) => {
        const query = queryOfSet(asker, set)
        const id = JSON.stringify([query, set.most, zoneOf(query, asker.options)])
        return { id, query, most: set.most ?? Infinity, answer: cache.get(id) }
      })
      yield asked.length
      const missing = asked.filter(({ answer }) => !answer)
      if (!missing.length) return asked.flatMap(({ answer }) => answer ?? [])
      throw new NotLoaded((signal) =>
        Promise.all(
          missing.map(async ({ id, query, most }) => cache.set(id, await readAll(query, most, signal))),
        ),
      )
    },
  }
}
