import { onScopeDispose, shallowRef, watch, type Ref } from 'vue'
import { emptyRange, type IndexRange } from '../../composables/ranges'
import type { CachePool } from '../../composables/remote/cache-pool'
import { createRowLoader, type RowLoader } from '../../composables/remote/row-loader'
import type { RemoteSettings } from '../../composables/remote/types'
import type { RowsInput } from '../../composables/row-source'
import { sameJson } from '../../query/json'
import type { Level, LoadedTree } from './loaded-tree'
import type { Run } from './remote-layout'
import type { TreeSource } from './use-tree-source'

export interface ChildLoaders {
  /** Those of the rows in view. */
  active: Readonly<Ref<RowLoader<object>[]>>
  refresh(): Promise<unknown>
}

/** The first children to arrive push the other open rows out of view, so asking for all of theirs is a waste. */
const mostFirstLoads = 4

/** The positions that are needed of each level below the roots. */
function needsOf(runs: Run[]): Map<Level, IndexRange> {
  const needs = new Map<Level, IndexRange>()
  let firstLoads = 0
  for (const { level, position, count, opens } of runs) {
    if (level.parent !== null)
      needs.set(level, { start: needs.get(level)?.start ?? position, end: position + count })
    if (opens && !opens.loader?.ready && (opens.loader?.error || firstLoads++ < mostFirstLoads)) {
      needs.set(opens, { start: 0, end: 1 })
    }
  }
  return needs
}

/** Loads the children that are in view, with one loader for each parent. */
export function useChildLoaders(
  { tree, readingOf }: TreeSource,
  inView: () => Run[],
  settings: RemoteSettings,
  pool: CachePool,
  { keyOf, mustFinishNow }: RowsInput,
): ChildLoaders {
  const active = shallowRef<RowLoader<object>[]>([])
  const stop = ({ levels }: LoadedTree): void => levels.forEach(({ loader }) => loader?.stop())
  watch(tree, (_, before) => stop(before))
  onScopeDispose(() => stop(tree.value))

  let wanted = new Map<Level, IndexRange>()
  function want(needs: Map<Level, IndexRange>): void {
    const before = wanted
    wanted = needs
    for (const level of before.keys()) {
      if (!needs.has(level)) level.loader?.want({ range: emptyRange, around: emptyRange }, true)
    }
    const margin = settings.prefetch ? settings.chunkSize >> 1 : 0
    for (const [level, range] of needs) {
      if (!level.loader) {
        level.loader = createRowLoader(readingOf(level.parent), settings, { keyOf, pool })
        tree.value.changed()
      } else if (sameJson(range, before.get(level))) continue
      const around = { start: Math.max(0, range.start - margin), end: range.end + margin }
      level.loader.want({ range, around }, range.start === 0)
    }
    active.value = [...needs.keys()].flatMap(({ loader }) => loader ?? [])
  }
  // After the render, when the roots have caught up with a new query, and not before hydration is over.
  watch(() => needsOf(mustFinishNow.value ? [] : inView()), want, { flush: 'post' })

  return {
    active,
    refresh() {
      const levels = [...tree.value.levels.values()]
      // A row that had no children has no toggle, so nothing would ever ask this loader again.
      for (const level of levels) if (level.loader?.total === 0) level.loader = undefined
      tree.value.changed()
      return Promise.all(levels.map(({ loader }) => loader?.refresh()))
    },
  }
}
