import type { Grid } from '../../grid-core/context'
import type { MenuAction } from '../../grid-core/feature'
import { rowMenuMessages } from '../../locale/en/row-menu'
import type { Key } from '../../query/types'
import type { RowDetailStore } from './store'

export function menuItems(grid: Grid, store: RowDetailStore, key: Key): MenuAction[] {
  const t = grid.translate(rowMenuMessages)
  return [
    store.keys.includes(key)
      ? { id: 'hideDetail', label: t('rowMenuHideDetail'), run: () => store.close([key]) }
      : { id: 'showDetail', label: t('rowMenuShowDetail'), run: () => store.open([key]) },
  ]
}
