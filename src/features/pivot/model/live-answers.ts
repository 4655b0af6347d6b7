import {
  catchUp,
  loadMending,
  mostMendedGroups,
  type GroupedVersion,
} from '../../../query/aggregate/catch-up'
import type { GroupModel } from '../../../query/aggregate/group-model'
import { aggregateWork } from '../../../query/aggregate/run-aggregate'
import type { AggregateGroup, AggregateQuery, AggregateResult } from '../../../query/aggregate/types'
import type { Engine } from '../../../query/engine'
import type { Json } from '../../../query/types'
import { forEachIndex, type Work } from '../../../query/work'

/** Answers queries over the versions of live rows, one after another. They must not have a `sortBy`. */
export type LiveAnswers = (engine: Engine, query: AggregateQuery) => Work<AggregateResult>

interface Asked {
  /** The rows that it was last asked of. */
  rows: readonly unknown[]
  grouped?: GroupedVersion
}

/** A model has at least one level, so a grand total is the one group of a column that is the same in every row. */
const everyRow = { field: '\0', dataType: 'boolean', value: () => true } as const

function* innermostGroups({ levels }: GroupModel, depth: number, take: number): Work<AggregateResult> {
  let paths: Json[][] = [[]]
  for (const { firsts, starts, keyOf } of levels) {
    const [above, own] = [paths, [] as Json[][]]
    let parent = 0
    yield* forEachIndex(starts.length - 1, (group) => {
      while (firsts[parent + 1] <= group) parent++
      own.push([...above[parent], keyOf(group)])
    })
    paths = own
  }
  const { starts, valuesOf } = levels[levels.length - 1]
  const groups: AggregateGroup[] = []
  yield* forEachIndex(Math.min(take, paths.length), (group) =>
    groups.push({
      key: depth ? paths[group] : [],
      count: starts[group + 1] - starts[group],
      values: valuesOf(group),
    }),
  )
  return { groups, total: paths.length }
}

/** A query is answered plainly at first. Once the rows have changed, its groups are kept and mended. */
export function liveAnswers(): LiveAnswers {
  void loadMending()
  const asked = new Map<string, Asked>()
  let lastRows: readonly unknown[] | undefined

  return function* answer(engine, query) {
    const { rows, options } = engine
    // What the last version was not asked is no longer in the table, and would keep old rows alive.
    if (rows !== lastRows) for (const [id, one] of asked) if (one.rows !== lastRows) asked.delete(id)
    lastRows = rows
    const id = JSON.stringify(query)
    const earlier = asked.get(id)
    // Work may be cancelled at any pause, and a model that is half mended is no use.
    asked.delete(id)

    const { filter, groupBy, measures, take = Infinity } = query
    const model =
      earlier &&
      (yield* catchUp(
        { ...engine, options: { ...options, columns: [...options.columns, everyRow] } },
        { filter, measures, groupBy: groupBy.length ? groupBy : [{ field: everyRow.field }] },
        earlier.grouped,
      ))
    const result = yield* model?.total
      ? innermostGroups(model, groupBy.length, take)
      : aggregateWork(engine, query)
    if (result.total <= mostMendedGroups) asked.set(id, { rows, grouped: model && { rows, model } })
    return result
  }
}
