import { createEngine } from '../../query/engine'
import { arrange, type Arrangement, type TreeData } from '../../query/hierarchy/arrange'
import { buildHierarchy } from '../../query/hierarchy/hierarchy'
import { answer } from '../../query/hierarchy/tree-query'
import type { HierarchyOptions, Query, QueryOptions } from '../../query/types'
import { runAsync } from '../../query/run-async'
import type { LoadResult } from '../types'

/** How long an arrangement serves further requests. No longer, since a filter for `today` changes its meaning. */
const keptForMs = 10_000

/** Answers queries about the hierarchy of rows that do not change. */
export function treeLoader<Row>(
  rows: readonly Row[],
  options: QueryOptions & HierarchyOptions,
): (query: Query, signal?: AbortSignal) => Promise<LoadResult<Row>> {
  let prepared: Promise<TreeData> | undefined
  let last: { id: string; at: number; arrangement: Arrangement } | undefined
  const prepare = async (): Promise<TreeData> => ({
    hierarchy: await runAsync(buildHierarchy(rows, options)),
    engine: createEngine(rows, options),
    options,
  })

  return async (query, signal) => {
    const data = await (prepared ??= prepare())
    const id = JSON.stringify([query.filter, query.sorting, query.treeFilterMode])
    if (last?.id !== id || Date.now() - last.at > keptForMs) {
      last = { id, arrangement: await runAsync(arrange(data, query), signal), at: Date.now() }
    }
    return runAsync(answer<Row>(data, last.arrangement, query), signal)
  }
}
