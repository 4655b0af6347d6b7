import { computed, onScopeDispose, shallowReactive, watch } from 'vue'
import { stableComputed } from '../../composables/stable-computed'
import { usePaced } from '../../composables/use-paced'
import type { RowTicks } from '../../grid-core/feature'
import type { PlacedGroup } from '../../query/aggregate/layout-types'
import type { Key } from '../../query/types'
import type { Grouping } from './context'
import { readGroup, type GroupedRows } from './model'
import { createTickCounter } from './tick-counter'
import { idOf } from './use-grouped-source'
import { useWholeGroups } from './whole-groups'

export type Checked = boolean | 'mixed'

export interface GroupSelection {
  /** Reactive, for the groups that are drawn. */
  stateOf(group: PlacedGroup): Checked
  toggle(group: PlacedGroup, event: Event): Promise<void>
}

interface Contents {
  all: GroupedRows
  of: unknown[]
}

export default function useGroupSelection(grouping: Grouping, ticks: RowTicks): GroupSelection {
  const { grid, source } = grouping
  const { keyOf, viewport, focus, query, columns } = grid
  const isSelected = (row: object): boolean => ticks.stateOf(keyOf(row), row) === true
  const isSelectable = (row: object): boolean => ticks.isSelectable(keyOf(row), row)

  const filter = stableComputed(() => query.value.filter)
  const version = usePaced(grid.host.props, () => source()?.all.version)
  /** What decides the group that a row is in, and whether it matches. A sort changes neither. */
  const contents = computed<Contents | undefined>((before) => {
    const all = source()?.all
    const now = all && { all, of: [all, version.value, all.rules, filter.value] }
    return now?.of.every((part, at) => part === before?.of[at]) ? before : now
  })
  const whole = useWholeGroups(grouping, ticks)
  const counter = computed(() =>
    contents.value?.all.partial ? createTickCounter(grouping, ticks, whole, contents.value.all) : undefined,
  )
  watch(counter, (now, _, onCleanup) => onCleanup(() => now?.stop()), { immediate: true })
  const selection = computed(() => {
    const { keys, matching } = ticks.store
    // A scan runs later, so whatever `rowSelectable` reads is read here.
    columns.sampleRows().slice(0, 1).forEach(isSelectable)
    return { isEmpty: !keys.length && !matching, except: matching?.except.length, contents: contents.value }
  })

  const headers = stableComputed(() => {
    const rows = source()
    if (!rows || rows.stale || ticks.mode() !== 'multiple') return []
    const { start, end } = viewport.rowAxis
    const indexes = Array.from({ length: end.value - start.value }, (_, step) => start.value + step)
    const own = [...indexes, focus.active.value.index].flatMap((index) => rows.headerAt(index) ?? [])
    return [...rows.headersAbove(start.value), ...own]
  })
  // Live rows change the figures of groups in every frame, and a scan that each of those restarted would never end.
  const drawnIds = stableComputed(() => headers.value.map(({ path }) => idOf(path)))
  const counts = usePaced(grid.host.props, () => headers.value.map(({ count }) => count).join())

  async function scan(all: GroupedRows, group: PlacedGroup, signal: AbortSignal): Promise<Checked> {
    let [some, every] = [false, true]
    for await (const batch of readGroup(all, group.path, signal)) {
      some ||= batch.some(isSelected)
      every &&= batch.every((row) => isSelected(row) || !isSelectable(row))
      if (some && !every) break
    }
    return some && (every || 'mixed')
  }

  // A checkbox keeps its state until the next is known, so that it does not flicker.
  const states = shallowReactive(new Map<string, { state: Checked; of: unknown; count: number }>())
  watch(
    [selection, drawnIds, counts],
    async ([now, ids], _, onCleanup) => {
      const groups = headers.value
      const controller = new AbortController()
      const { signal } = controller
      onCleanup(() => controller.abort())
      for (const [id, { of }] of states)
        if (now.isEmpty || (of !== now && !ids.includes(id))) states.delete(id)
      if (now.isEmpty || !now.contents) return
      for (const [at, group] of groups.entries()) {
        const known = states.get(ids[at])
        if (known?.of === now && known.count === group.count) continue
        const found = counter.value
          ? counter.value.stateOf(group, now)
          : scan(now.contents.all, group, signal)
        // Something is selected, so "mixed" is what claims least when the rows cannot be read.
        const state = await found.catch((): Checked => 'mixed')
        if (signal.aborted) return
        states.set(ids[at], { state, of: now, count: group.count })
      }
    },
    { immediate: true },
  )

  let loading = new AbortController()
  function cancel(): void {
    loading.abort()
    loading = new AbortController()
  }
  watch([query, grouping.rules, source], cancel, { flush: 'sync' })
  onScopeDispose(cancel)

  async function toggle(group: PlacedGroup, event: Event): Promise<void> {
    const all = source()?.all
    if (!all || all.stale) return
    const { signal } = loading
    if (counter.value && whole.takes(group)) {
      const { stateOf, isIn } = counter.value
      const state = await stateOf(group, selection.value)
      signal.throwIfAborted()
      return whole.set(group, state !== true, (key) => isIn(key, group), event)
    }
    const [selected, free]: Key[][] = [[], []]
    for await (const batch of readGroup(all, group.path, signal)) {
      if (counter.value) counter.value.learn(batch)
      for (const row of batch) {
        const key = keyOf(row)
        if (key !== undefined && isSelected(row)) selected.push(key)
        else if (key !== undefined && isSelectable(row)) free.push(key)
      }
    }
    signal.throwIfAborted()
    ticks.change(free.length ? free : selected, free.length > 0, event)
  }

  // A second click on a group whose rows are still loading would load them all again.
  const underWay = new Set<string>()
  return {
    stateOf: ({ path }) => states.get(idOf(path))?.state ?? false,
    async toggle(group, event) {
      const id = idOf(group.path)
      if (underWay.has(id)) return
      underWay.add(id)
      await toggle(group, event).finally(() => underWay.delete(id))
    },
  }
}
