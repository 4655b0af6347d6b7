import { arrowDownIcon, arrowUpIcon } from '../../components/icon/paths'
import { closeIcon } from '../../components/icon/tool-paths'
import type { GridColumn } from '../../grid-core/columns/column-types'
import type { Grid } from '../../grid-core/context'
import type { MenuAction } from '../../grid-core/feature'
import { contextMenuMessages } from '../../locale/en/context-menu'

export function sortItems({ sorting, translate }: Grid, column: GridColumn | undefined): MenuAction[] {
  if (!column?.sortable) return []
  const t = translate(contextMenuMessages)
  const direction = sorting.directionOf(column.field)
  return [
    {
      id: 'sortAscending',
      label: t('menuSortAscending'),
      icon: arrowUpIcon,
      disabled: direction === 'asc',
      run: () => sorting.sortBy(column.field, 'asc', false),
    },
    {
      id: 'sortDescending',
      label: t('menuSortDescending'),
      icon: arrowDownIcon,
      disabled: direction === 'desc',
      run: () => sorting.sortBy(column.field, 'desc', false),
    },
    ...(direction
      ? [
          {
            id: 'clearSort',
            label: t('menuClearSort'),
            icon: closeIcon,
            run: () => sorting.methods.clearSort(column.field),
          },
        ]
      : []),
  ]
}
