import { undoIcon } from '../../components/icon/tool-paths'
import type { MenuAction, MenuTarget } from '../../grid-core/feature'
import { gridToolMessages } from '../../locale/en/grid-tools'
import type { Box } from './boxes'
import type { RangeGrid } from './context'
import { fillAcross, fillDown, type Fill } from './fill'
import { selectColumn, selectWhole } from './select'
import type { Commands } from './use-commands'

const cutIcon =
  'M4.5 2.5l5.6 8M11.5 2.5l-5.6 8M6.3 12a1.8 1.8 0 1 1-3.6 0 1.8 1.8 0 0 1 3.6 0M13.3 12a1.8 1.8 0 1 1-3.6 0 1.8 1.8 0 0 1 3.6 0'
const pasteIcon = 'M6 3.5H3.5v10h9v-10H10M6 2.5h4V5H6z'

/** Copy is the export's item, which asks the ranges through `copyCells`. */
export function menuItems(grid: RangeGrid, commands: Commands, { place, column }: MenuTarget): MenuAction[] {
  const { ranges, text } = grid
  const wholeColumn = { id: 'selectColumn', label: text('rangeSelectColumn'), shortcut: 'Control+Space' }
  if (place.section === 'header')
    return column ? [{ ...wholeColumn, run: () => selectColumn(grid, place.column, false) }] : []
  if (!ranges.isCell(place)) return []

  const selecting: MenuAction[] = [
    {
      id: 'selectRow',
      label: text('rangeSelectRow'),
      shortcut: 'Shift+Space',
      run: () => selectWhole(grid, 'rows'),
    },
    { ...wholeColumn, run: () => selectWhole(grid, 'columns') },
  ]
  if (!ranges.canWrite()) return selecting
  const filling = (fillOf: (box: Box) => Fill) => () => commands.fill(ranges.targets().map(fillOf))
  const undoLabel = grid.translate(gridToolMessages)('gridUndo')
  return [
    { id: 'cut', label: text('rangeCut'), icon: cutIcon, shortcut: 'Control+X', run: () => commands.cut() },
    {
      id: 'paste',
      label: text('rangePaste'),
      icon: pasteIcon,
      shortcut: 'Control+V',
      run: () => commands.pasteFromClipboard(),
    },
    { id: 'clearCells', label: text('rangeClear'), shortcut: 'Delete', run: () => commands.clear() },
    {
      id: 'fillDown',
      label: text('rangeFillDown'),
      shortcut: 'Control+D',
      run: filling((box) => fillDown(grid, box)),
    },
    {
      id: 'fillAcross',
      label: text('rangeFillAcross'),
      shortcut: 'Control+R',
      run: filling((box) => fillAcross(grid, box)),
    },
    { id: 'fillSeries', label: text('rangeFillSeries'), run: filling((box) => fillDown(grid, box, true)) },
    ...(commands.canUndo()
      ? [{ id: 'undo', label: undoLabel, icon: undoIcon, shortcut: 'Control+Z', run: commands.undo }]
      : []),
    ...selecting,
  ]
}
