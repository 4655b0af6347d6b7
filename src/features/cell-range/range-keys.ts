import { useEventListener } from '@vueuse/core'
import { isComposing } from '../../components/common/is-composing'
import { consume, shortcutLetter, used, withControl } from '../../grid-core/keys'
import { nextCell } from '../../grid-core/layout/next-cell'
import type { CellPlace } from '../../grid-core/layout/use-cell-focus'
import { isOneCell, type Corner } from './boxes'
import { closeEditor, type RangeGrid } from './context'
import { fillAcross, fillDown } from './fill'
import { announceRange, extendTo, lastRange, selectColumn, selectWhole } from './select'
import type { Commands } from './use-commands'

/** Whether a command is left to the ticked rows: on one cell of such a row it means them, as it does with no ranges. */
export function isForTickedRows({ ranges, shown, features }: RangeGrid, place: CellPlace): boolean {
  const { key, row } = shown.at(place)
  return isOneCell(ranges.targets()) && !!row && features.all('chosenRows').some(({ has }) => has(key, row))
}

/** The keys of ranges. They are captured, since the selection of rows and the editors would take some of them. */
export function useRangeKeys(grid: RangeGrid, commands: Commands): void {
  const { ranges, viewport, focus, rows, problems } = grid
  const { rowAxis, places } = viewport

  function stepFrom({ index, column }: Corner, event: KeyboardEvent): Corner | undefined {
    const extent = {
      counts: { body: rows.value.count },
      columns: places.value.all.length,
      pageRows: Math.max(1, rowAxis.lastVisible.value - rowAxis.firstVisible.value),
      rtl: viewport.isRtl(),
    }
    const next = nextCell(event, { section: 'body', index, column }, extent)
    return next && { index: next.index, column: Math.max(next.column, places.value.firstOfData) }
  }

  /** The active cell stays where the range began, and the view follows its other end. */
  function extend(event: KeyboardEvent): unknown {
    const { range, to } = lastRange(grid)
    const next = stepFrom(to, event)
    if (!next || !closeEditor(grid)) return next
    extendTo(grid, next)
    if (range.rows) rowAxis.scrollTo(next.index, { align: 'nearest' })
    if (range.columns) viewport.revealColumn(next.column)
    return used(announceRange(grid))
  }

  function select(event: KeyboardEvent): unknown {
    const { key, shiftKey } = event
    if (shortcutLetter(event) === 'a' && !shiftKey) {
      ranges.store.set([{}])
      return used(announceRange(grid))
    }
    if (key === ' ' && shiftKey !== withControl(event))
      return used(selectWhole(grid, shiftKey ? 'rows' : 'columns'))
    if (key === 'F8' && shiftKey) {
      ranges.kept = ranges.store.ranges
      return used(grid.announcer.say(grid.text('rangeAdding')))
    }
    if (shiftKey) return extend(event)
    // At the grid's edge an arrow moves nothing, and still ends the range.
    if (stepFrom(focus.active.value, event)) ranges.collapse()
  }

  function commandFor(event: KeyboardEvent, place: CellPlace): (() => unknown) | false {
    const letter = !event.shiftKey && shortcutLetter(event)
    if (event.key === 'Delete') return !event.shiftKey && !isForTickedRows(grid, place) && commands.clear
    if (letter === 'x') return commands.cut
    if (letter === 'z') return commands.canUndo() && commands.undo
    const fillOf = letter === 'd' ? fillDown : letter === 'r' && fillAcross
    return fillOf && (() => commands.fill(ranges.targets().map((box) => fillOf(grid, box))))
  }

  function onKeydown(event: KeyboardEvent): unknown {
    const place = focus.active.value
    if (place.section === 'header')
      return event.key === ' ' && withControl(event) && viewport.columnAt(place.column)
        ? used(selectColumn(grid, place.column, false))
        : false
    if (!ranges.isCell(place)) return false
    const command = ranges.canWrite() && commandFor(event, place)
    return command ? used(problems.attempt(command)) : select(event)
  }

  useEventListener(
    viewport.scroller,
    'keydown',
    (event) => {
      const isOnCell = focus.cellOf(event.target)?.element === event.target
      if (isOnCell && !event.altKey && !event.defaultPrevented && !isComposing(event) && onKeydown(event))
        consume(event)
    },
    { capture: true },
  )
}
