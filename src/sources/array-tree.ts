import { createEngine } from '../query/engine'
import { fieldReader } from '../query/fields'
import { arrange, type Arrangement, type TreeData } from '../query/hierarchy/arrange'
import { buildHierarchy } from '../query/hierarchy/hierarchy'
import { answer } from '../query/hierarchy/tree-query'
import type { HierarchyOptions, Key, Query, QueryOptions } from '../query/types'
import { finish, runAsync } from '../query/work'
import { SaveError } from './errors'
import type { LoadResult } from './types'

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

/** The rows without those below the deleted keys. Throws if they make no hierarchy. */
export function withoutOrphans<Row>(rows: Row[], deleted: Set<Key>, options: HierarchyOptions): Row[] {
  let links
  try {
    links = finish(buildHierarchy(rows, options)).links
  } catch (cause) {
    throw new SaveError(`Could not save. ${(cause as Error).message}`, { cause })
  }
  const readParent = fieldReader(options.foreignKey!)
  const isGone = new Uint8Array(links.top)
  for (const row of links.topDown) {
    const parent = links.parents[row]
    isGone[row] = parent === links.top ? +deleted.has(readParent(rows[row]) as Key) : isGone[parent]
  }
  return rows.filter((_, row) => !isGone[row])
}
