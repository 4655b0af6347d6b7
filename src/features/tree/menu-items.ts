import type { Grid } from '../../grid-core/context'
import type { MenuAction } from '../../grid-core/feature'
import { treeMenuMessages } from '../../locale/en/tree-menu'
import { treeOf } from './use-tree-rows'

export function treeMenuItems({ source, translate }: Grid): MenuAction[] {
  const t = translate(treeMenuMessages)
  const { expandAll, collapseAll } = treeOf(source.value).methods
  return [
    { id: 'expandAll', label: t('treeExpandAll'), icon: 'M5 6l3-3 3 3M5 10l3 3 3-3', run: expandAll },
    { id: 'collapseAll', label: t('treeCollapseAll'), icon: 'M5 3l3 3 3-3M5 13l3-3 3 3', run: collapseAll },
  ]
}
