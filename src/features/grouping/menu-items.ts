import type { GridColumn } from '../../grid-core/columns/column-types'
import type { MenuAction, MenuTarget } from '../../grid-core/feature'
import { treeMenuMessages } from '../../locale/en/tree-menu'
import type { Grouping } from './context'
import { collapseIcon, expandIcon, groupIcon, ungroupIcon } from './icons'
import { mostLevels } from './store'
import type { GroupActions } from './use-group-actions'

export function columnItems({ rules, t }: Grouping, actions: GroupActions, column: GridColumn): MenuAction[] {
  const isOnColumn = ({ field }: { field: string }): boolean => field === column.field
  if (rules.value.some(isOnColumn))
    return [
      { id: 'ungroup', label: t('groupingRemove'), icon: ungroupIcon, run: () => actions.remove(isOnColumn) },
    ]
  const rule = actions.ruleFor(column)
  return rule
    ? [{ id: 'groupBy', label: t('groupingByColumn'), icon: groupIcon, run: () => actions.add(rule) }]
    : []
}

export function levelItems({ t }: Grouping, actions: GroupActions, level: number): MenuAction[] {
  return [
    { id: 'expandLevel', label: t('groupingOpenLevel'), run: () => actions.openLevel(level) },
    { id: 'collapseLevel', label: t('groupingCloseLevel'), run: () => actions.closeLevel(level) },
  ]
}

export function allLevelItems({ grid }: Grouping, actions: GroupActions): (MenuAction & { icon: string })[] {
  const t = grid.translate(treeMenuMessages)
  return [
    {
      id: 'expandAll',
      label: t('treeExpandAll'),
      icon: expandIcon,
      run: () => actions.openLevel(mostLevels),
    },
    { id: 'collapseAll', label: t('treeCollapseAll'), icon: collapseIcon, run: () => actions.closeLevel(1) },
  ]
}

export function contextItems(
  grouping: Grouping,
  actions: GroupActions,
  { place, column }: MenuTarget,
): MenuAction[] {
  const rows = grouping.source()
  const group = place.section === 'body' ? rows?.headerAt(place.index) : undefined
  const level = group?.path.length ?? 0
  const own = group && grouping.rules.value[level - 1]
  const ofColumn = own ? grouping.grid.columns.find(own.field) : column
  return [
    ...(own && grouping.rules.value.length > 1 ? levelItems(grouping, actions, level) : []),
    ...(rows ? allLevelItems(grouping, actions) : []),
    ...(ofColumn ? columnItems(grouping, actions, ofColumn) : []),
  ]
}
