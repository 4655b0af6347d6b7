import { nextTick } from 'vue'
import { pinIcon } from '../../components/icon/tool-paths'
import { headerAt } from '../../grid-core/columns/header-span'
import type { Grid } from '../../grid-core/context'
import type { MenuAction } from '../../grid-core/feature'
import type { CellPlace } from '../../grid-core/layout/use-cell-focus'
import { columnGroupMessages } from '../../locale/en/column-groups'
import type { ColumnSetting } from '../../stores/columns'
import { choiceAt } from './choices'

const unpinIcon = `${pinIcon}M2.5 2.5l11 11`
const hideIcon =
  'M1.5 8S4 3.5 8 3.5 14.5 8 14.5 8 12 12.5 8 12.5 1.5 8 1.5 8zM2.5 13.5l11-11M6.6 9.4a2 2 0 0 1 2.8-2.8'

/** Pins and hides a column or a whole group. Only what the chooser can bring back may be hidden. */
export function headerMenu(grid: Grid, place: CellPlace, hasChooser: boolean | undefined): MenuAction[] {
  const span = headerAt(grid, place)
  if (!span) return []
  const t = grid.translate(columnGroupMessages)
  const [column] = span.columns
  const { name, isPinned, canHide, change } = choiceAt(grid, column, span.level)
  /** The header may be replaced or gone afterwards, and the focus stays with it or with what takes its place. */
  const run = (setting: Omit<ColumnSetting, 'field'>) => async () => {
    change(setting)
    await nextTick()
    await grid.focus.resume()
  }
  const items: MenuAction[] = []
  if (!isPinned)
    items.push({
      id: 'pinColumn',
      label: t(span.group ? 'headerPinGroup' : 'headerPinColumn'),
      icon: pinIcon,
      run: run({ pinned: 'start' }),
    })
  if (grid.arrangement.visible.value.some((other) => other.column === column && other.pinned))
    items.push({
      id: 'unpinColumn',
      label: t(span.group ? 'headerUnpinGroup' : 'headerUnpinColumn'),
      icon: unpinIcon,
      run: run({ pinned: false }),
    })
  if (hasChooser && name)
    items.push({
      id: 'hideColumn',
      label: t(span.group ? 'headerHideGroup' : 'headerHideColumn'),
      icon: hideIcon,
      disabled: !canHide,
      run: run({ hidden: true }),
    })
  return items
}
