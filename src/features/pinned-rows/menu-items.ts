import { pinIcon } from '../../components/icon/tool-paths'
import type { Grid } from '../../grid-core/context'
import type { MenuAction } from '../../grid-core/feature'
import { rowMenuMessages } from '../../locale/en/row-menu'
import type { Key } from '../../query/types'
import type { PinnedRowsStore, RowPin } from './store'

const pinBottomIcon = 'M5 13.5h6M6 13.5V9L4 6.5h8L10 9v4.5M8 6.5v-4'
const unpinIcon = `${pinIcon}M2.5 2.5l11 11`

export function menuItems(grid: Grid, store: PinnedRowsStore, key: Key): MenuAction[] {
  // The key of a row that waits to be added may be a stand-in.
  if (grid.addedKeys.value.has(key)) return []
  const t = grid.translate(rowMenuMessages)
  const now = store.top.includes(key) ? 'top' : store.bottom.includes(key) && 'bottom'
  const item = (side: RowPin, id: string, label: string, icon: string): MenuAction[] =>
    side === now ? [] : [{ id, label, icon, run: () => store.pin(key, side) }]
  return [
    ...item('top', 'pinRowTop', t('rowMenuPinTop'), pinIcon),
    ...item('bottom', 'pinRowBottom', t('rowMenuPinBottom'), pinBottomIcon),
    ...item(false, 'unpinRow', t('rowMenuUnpin'), unpinIcon),
  ]
}
