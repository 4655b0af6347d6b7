import { effectScope, shallowRef, type Ref, type Slots } from 'vue'
import type { StoreScope } from '../../composables/use-stores'
import { useChildFeature } from '../../grid-core/child-feature'
import type { GridColumns } from '../../grid-core/columns/use-columns'
import type { Emit, GridFeature } from '../../grid-core/feature'
import type { ChildRows, GridHost } from '../../grid-core/host'
import { groupingMessages } from '../../locale/en/grouping'
import type { GroupPath } from '../../query/aggregate/layout-types'
import { quote } from '../../query/errors'
import { isLevelCount, isPath } from './check-rules'
import { useGrouping } from './grouping'
import { mostLevels, type GroupingStore } from './store'
import type { WnGroupingEmits, WnGroupingMethods, WnGroupingProps } from './types'
import { useGroupState, type GroupState } from './use-group-state'
import { isGrouped, useGroupedSource } from './use-grouped-source'

function checkedPath(path: GroupPath): GroupPath {
  if (isPath(path)) return path
  throw new TypeError(`A group is named by a list of keys, such as ['France', 2024], not ${quote(path)}.`)
}

function checkedLevel(level: number): number {
  if (isLevelCount(level) && level > 0) return level
  throw new TypeError(`A level is a whole number from 1 up, not ${quote(level)}.`)
}

function methodsOf(store: () => GroupingStore | undefined): WnGroupingMethods {
  return {
    openGroup: (path) =>
      checkedPath(path).forEach((_, level) => store()?.toggle(path.slice(0, level + 1), true)),
    closeGroup: (path) => store()?.toggle(checkedPath(path), false),
    openLevel: (level) => store()?.openLevel(checkedLevel(level)),
    closeLevel: (level) => store()?.closeLevel(checkedLevel(level)),
    openAll: () => store()?.openLevel(mostLevels),
    closeAll: () => store()?.closeLevel(1),
  }
}

/** Makes the calling `WnGrouping` a feature of its grid and, while there are rules, the source of the grid's rows. */
export function attachGrouping(
  props: Readonly<WnGroupingProps>,
  emit: Emit<WnGroupingEmits>,
  slots: Readonly<Ref<Slots>>,
): WnGroupingMethods {
  // A grid that starts with the component asks for rows first, and one that gets it later sets the feature up first.
  const scope = effectScope()
  const state = shallowRef<GroupState>()
  const stateIn = (host: GridHost, stores: StoreScope, columns: GridColumns): GroupState =>
    (state.value ??= scope.run(() => useGroupState(props, emit, host, stores, columns)) as GroupState)

  const rows: ChildRows = {
    useRows(input, columns, host) {
      const own = stateIn(host, input.stores, columns)
      return own.rules.value.length ? useGroupedSource(input, columns, own) : undefined
    },
    rowsDependOn: () => (state.value?.rules.value.length ? state.value : undefined),
  }
  const feature: GridFeature = {
    setup(grid) {
      const { host, stores, columns, source, problems } = grid
      const isOwn = (): boolean => host.childRows.value === rows
      problems.follow(() => (isOwn() ? undefined : new Error('A grid takes only one WnGrouping.')))
      return useGrouping({
        ...stateIn(host, stores, columns),
        grid,
        props,
        slots,
        t: grid.translate(groupingMessages),
        source: () => (isGrouped(source.value) ? source.value : undefined),
      })
    },
  }
  useChildFeature('WnGrouping', feature, rows)
  return methodsOf(() => state.value?.store)
}
