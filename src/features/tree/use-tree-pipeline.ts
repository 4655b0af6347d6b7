import {
  computed,
  isReactive,
  shallowReactive,
  shallowRef,
  triggerRef,
  watch,
  watchEffect,
  type Ref,
} from 'vue'
import { stableComputed } from '../../composables/stable-computed'
import { useHeldRows } from '../../composables/use-held-rows'
import { noRows } from '../../grid-core/rows/local-rows'
import { useTrackedData, type TrackedData } from '../../grid-core/rows/use-tracked-data'
import { leadsToMatch, type Arrangement } from '../../query/hierarchy/arrange'
import type { Hierarchy } from '../../query/hierarchy/hierarchy'
import { childCount } from '../../query/hierarchy/links'
import { createOutline, type Outline } from '../../query/hierarchy/outline'
import { sameJson } from '../../query/json'
import { isSameFeed, liveVersionOf } from '../../query/live/delta'
import { parseQuery } from '../../query/parse-query'
import type { Key, Query } from '../../query/types'
import { forEachIndex, type Work } from '../../query/work'
import { nextArrangement, nextHierarchy } from './live-tree'
import type { TreeInput } from './model'
import type { Expansion, OpenRule } from './use-expansion'
import { useJob } from './use-job'

export interface ArrangedTree extends Arrangement {
  hierarchy: Hierarchy<object>
  query: Query
}

export interface ShownTree {
  tree: ArrangedTree
  /** Opening or closing a few rows changes it in place. */
  outline: Readonly<Ref<Outline>>
  rule: OpenRule
}

export interface TreePipeline extends Pick<TrackedData, 'currentEngine' | 'refresh'> {
  hierarchy: Readonly<Ref<Hierarchy<object> | undefined>>
  shown: Readonly<Ref<ShownTree | undefined>>
  busy: Readonly<Ref<boolean>>
  /** The work is only to catch up with live rows. */
  isCatchingUp(): boolean
  stale: Readonly<Ref<boolean>>
  error: Readonly<Ref<Error | undefined>>
  version: Readonly<Ref<unknown>>
}

/** Beyond so many rows opened or closed in one go, a new outline is cheaper than changing the old. */
const mostToggles = 200

/** The rows with those keys that have children, and whether each is to be open. */
function openStates(tree: ArrangedTree, rule: OpenRule, keys: readonly Key[]): [number, boolean][] {
  const states: [number, boolean][] = []
  for (const key of keys) {
    const row = tree.hierarchy.rowOf(key)
    if (row === undefined || !childCount(tree.links, row)) continue
    states.push([row, rule.isOpen(key, tree.links.depths[row], leadsToMatch(tree, row))])
  }
  return states
}

function* show(tree: ArrangedTree, rule: OpenRule): Work<ShownTree> {
  const { top, branches, depths } = tree.links
  const open = new Uint8Array(top)
  yield* forEachIndex(branches.length - 1, (i) => {
    const row = branches[i + 1]
    open[row] = +rule.isOpen(undefined, depths[row], leadsToMatch(tree, row))
  })
  for (const [row, isOpen] of openStates(tree, rule, rule.keys)) open[row] = +isOpen
  return { tree, rule, outline: shallowRef(yield* createOutline(tree.links, open)) }
}

/** Data → hierarchy → filtered and sorted tree → the rows that show. A change runs only the steps after it. */
export function useTreePipeline(input: TreeInput, expansion: Expansion): TreePipeline {
  const { props, options, mustFinishNow } = input
  const refreshes = shallowRef(0)
  const built = useJob<Hierarchy<object>>()
  // Not followed: that hydration has ended is no reason to build again.
  let isFirst = mustFinishNow.value
  // Live rows wait for the work on an earlier version to end, or a steady stream would restart it for ever.
  const given = computed((before?: readonly object[]): readonly object[] => {
    const data = props.data ?? noRows
    return before && isSameFeed(before, data) && busy.value ? before : data
  })
  let last: { data: readonly object[]; settings: unknown } | undefined
  /** Not reactive, or each hierarchy would start the next. */
  let lastBuilt: Hierarchy<object> | undefined
  const isFollowing = shallowRef(false)
  watchEffect(() => {
    const { primaryKey, foreignKey, childDataKey } = props
    const data = given.value
    const settings = [refreshes.value, primaryKey, foreignKey, childDataKey]
    const follows = !!last && isSameFeed(last.data, data) && sameJson(settings, last.settings)
    last = { data, settings }
    isFollowing.value = follows
    // If this build fails, the next version must not be laid over a hierarchy of other settings.
    if (!follows) lastBuilt = undefined
    const work = nextHierarchy(data, { primaryKey, foreignKey, childDataKey }, lastBuilt)
    // A deep ref is followed by reading it here, which only work done at once can do.
    built.start(work, isFirst || isReactive(data))
    isFirst = false
  })

  const hierarchy = built.result
  watch(hierarchy, (now) => (lastBuilt = now), { immediate: true, flush: 'sync' })
  const isDeep = computed(() => isReactive(props.data))
  const { engine, snapshot, currentEngine } = useTrackedData(() => {
    const rows = hierarchy.value?.rows ?? noRows
    return isDeep.value ? shallowReactive(rows) : rows
  }, input)

  // Compared by identity below, and a server works a computed value out again on every change.
  const query = stableComputed((): Query => ({ ...input.query.value, treeFilterMode: props.treeFilterMode }))
  const arranged = useJob<ArrangedTree>()
  function* arrangeNow(hierarchy: Hierarchy<object>, query: Query): Work<ArrangedTree> {
    parseQuery({ treeFilterMode: query.treeFilterMode }, options.value)
    const data = { hierarchy, engine: engine.value, options: options.value }
    return { ...(yield* nextArrangement(data, query, arranged.result.value)), hierarchy, query }
  }
  watch(
    [engine, query],
    () => hierarchy.value && arranged.start(arrangeNow(hierarchy.value, query.value), mustFinishNow.value),
    { immediate: true },
  )

  const outlined = useJob<ShownTree>()
  function follow(tree: ArrangedTree, rule: OpenRule): void {
    const shown = outlined.result.value
    if (shown?.tree === tree && shown.rule.basis === rule.basis && !outlined.busy.value) {
      const named = openStates(tree, rule, [...shown.rule.keys, ...rule.keys])
      const toggled = named.filter(([row, isOpen]) => shown.outline.value.isOpen(row) !== isOpen)
      if (toggled.length <= mostToggles) {
        for (const [row, isOpen] of toggled) shown.outline.value.setOpen(row, isOpen)
        shown.rule = rule
        return triggerRef(shown.outline)
      }
    }
    if (shown?.tree.links === tree.links && shown.rule === rule) return outlined.set({ ...shown, tree })
    outlined.start(show(tree, rule), mustFinishNow.value)
  }
  watch([arranged.result, expansion.rule], ([tree, rule]) => tree && follow(tree, rule), { immediate: true })

  const error = computed(() => built.error.value ?? arranged.error.value)
  const { shown, stale } = useHeldRows(
    () => outlined.result.value,
    () => outlined.result.value?.tree.query === query.value || !!error.value,
  )
  // Between two steps no job runs, and the rows are still not the last word.
  const busy: Readonly<Ref<boolean>> = computed(
    () =>
      [built, arranged, outlined].some((job) => job.busy.value) ||
      (!error.value && (stale.value || outlined.result.value?.tree.hierarchy !== hierarchy.value)) ||
      outlined.result.value?.tree !== arranged.result.value,
  )
  return {
    hierarchy,
    shown,
    busy,
    isCatchingUp: () => isFollowing.value && !stale.value,
    stale,
    error,
    version: computed(() => [snapshot.value, props.treeFilterMode]),
    currentEngine,
    refresh() {
      liveVersionOf(props.data)?.forget()
      refreshes.value++
    },
  }
}
