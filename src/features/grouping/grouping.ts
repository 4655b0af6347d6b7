import { h, watch } from 'vue'
import type { Contributions } from '../../grid-core/feature'
import { used } from '../../grid-core/keys'
import measureRows from '../../grid-core/view/measure-rows'
import { loadModule } from '../../query/load-module'
import type { Grouping } from './context'
import type { readOutline } from './outline'
import { activationKeys, treeKeys } from './group-keys'
import { useGroupTotals } from './group-totals'
import GroupBar from './GroupBar.vue'
import { GroupRow } from './GroupRow'
import { columnItems, contextItems } from './menu-items'
import { placeGroupRow } from './place-group-row'
import { savedGroups } from './saved-groups'
import { useGroupActions } from './use-group-actions'
import { useGroupPlace } from './use-group-place'
import { useGroupTicks } from './use-group-ticks'
import { useHeaderDrop } from './use-header-drop'
import { useRowShape } from './use-row-shape'

/** Only a file needs it. */
const outlineOnDemand: typeof readOutline = async function* (...parts) {
  yield* (await loadModule(() => import('./outline'))).readOutline(...parts)
}

/** The bar, and the rows of the groups that the grouped source gives. */
export function useGrouping(grouping: Grouping): Contributions {
  const { grid, props, source } = grouping
  const { focus, metrics, viewport } = grid
  const shape = useRowShape(grouping)
  const place = useGroupPlace(grouping, shape)
  const actions = useGroupActions(grouping, place)
  const ticks = useGroupTicks(grouping)
  const drop = useHeaderDrop(grouping, actions)
  const totals = useGroupTotals(grouping)
  const onKeydownCapture = activationKeys(grouping, actions, ticks)

  grid.problems.follow(grouping.error)
  watch(
    () => source() && shape.value.height !== metrics.value.row,
    (isTaller) => isTaller && measureRows(grid),
    { immediate: true },
  )

  return {
    methods: { scrollTo: place.scrollTo },
    state: savedGroups(grouping.store, grid.columns),
    parts: [
      {
        area: 'toolbar',
        isShown: () => !props.hideBar && !grouping.obstacle(),
        render: () => h(GroupBar, { grouping, actions, drop }),
      },
    ],
    gridAttributes: () => (source() ? { role: 'treegrid', 'data-grouped': '', onKeydownCapture } : {}),
    groupRow(index, key) {
      const rows = source()
      const group = rows?.headerAt(index)
      if (!rows || !group) return undefined
      const activeColumn = focus.activeColumnIn('body', index)
      const row = h(GroupRow, { grouping, shape: shape.value, ticks, totals, index, activeColumn })
      return placeGroupRow(grouping, rows, shape.value, group, index, key, row)
    },
    decorateRow({ section, index }) {
      const rows = source()
      const position = section === 'body' ? rows?.positionAt(index) : undefined
      const group = position === undefined ? undefined : rows?.all.groupsAbove(position).at(-1)
      if (!group) return undefined
      const level = { 'aria-level': group.path.length + 1 }
      const isInnermost = group.path.length === rows?.all.rules.length
      const inSet = { 'aria-posinset': Number(position) - group.start, 'aria-setsize': group.count }
      return { attributes: isInnermost ? { ...level, ...inSet } : level }
    },
    printedGroup(index) {
      const group = source()?.headerAt(index)
      return group && totals.describe(group)
    },
    outline(signal) {
      const rows = source()
      return rows && outlineOnDemand(grouping, rows, totals, signal)
    },
    columnItems: (column) => columnItems(grouping, actions, column),
    menuItems: async (target) => contextItems(grouping, actions, target),
    onKeydown: treeKeys(grouping, actions),
    onClick(_, { section, index, column }) {
      const group = section === 'body' && viewport.columnAt(column) && source()?.headerAt(index)
      return group && used(actions.toggle(group))
    },
    onPointerdown: drop.onPointerdown,
    takesHeaderAt: drop.takesHeaderAt,
  }
}
