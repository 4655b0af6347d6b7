import type { CellPlace } from '../../grid-core/layout/use-cell-focus'
import { isOneCell, type Corner } from './boxes'
import type { RangeGrid } from './context'
import type { CellRange } from './types'

/** The range that Shift extends, with its corners. If there is none, that is the active cell. */
export function lastRange({ ranges, focus }: RangeGrid): { range: CellRange; from: Corner; to: Corner } {
  const range = ranges.store.ranges.at(-1)
  const corners = range && ranges.cornersOf(range)
  const active = focus.active.value
  return corners
    ? { range, from: corners[0], to: corners[1] }
    : { range: ranges.between(active, active), from: active, to: active }
}

export function replaceLast({ ranges }: RangeGrid, range: CellRange): void {
  ranges.kept = []
  ranges.store.set([...ranges.store.ranges.slice(0, -1), range])
}

/** Moves the far corner of the last range. Whole rows and columns stay whole. */
export function extendTo(grid: RangeGrid, to: Corner): void {
  const { range, from } = lastRange(grid)
  const { rows, columns } = grid.ranges.between(from, to)
  replaceLast(grid, { rows: range.rows && rows, columns: range.columns && columns })
}

export function announceRange({ ranges, viewport, rows, announcer, text }: RangeGrid): void {
  const box = ranges.boxes.value.at(-1)
  if (!box) return
  const [from, to] = [box.first, box.last].map((place) => viewport.columnAt(place)?.header ?? '')
  const [top, bottom] = [box.top, box.bottom].map((index) => rows.value.offset + index + 1)
  announcer.say(text('rangeSelected', { from, to, top, bottom }))
}

/** Selects the column of a header, and puts the focus in it, where the keys of a range work. */
export function selectColumn(grid: RangeGrid, column: number, isAdded: boolean): void {
  const { ranges, viewport, focus, rows } = grid
  const field = viewport.columnAt(column)?.field
  if (field === undefined || !rows.value.count) return
  const place: CellPlace = { section: 'body', index: viewport.rowAxis.firstVisible.value, column }
  while (place.index < rows.value.count - 1 && !ranges.isCell(place)) place.index++
  const others = isAdded && !isOneCell(ranges.boxes.value) ? ranges.store.ranges : []
  ranges.spare(place)
  void focus.moveTo(place)
  ranges.store.set([...others, { columns: [field, field] }])
  announceRange(grid)
}

/** Widens the last range to whole rows, or lengthens it to whole columns. */
export function selectWhole(grid: RangeGrid, kind: keyof CellRange): void {
  replaceLast(grid, { [kind]: lastRange(grid).range[kind] })
  announceRange(grid)
}
