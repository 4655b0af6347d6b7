import { computed, shallowRef, watch, type ComputedRef, type ShallowRef } from 'vue'
import { focusedNear } from '../../composables/dom'
import { stableComputed } from '../../composables/stable-computed'
import type { Grid } from '../../grid-core/context'
import type { CellPlace } from '../../grid-core/layout/use-cell-focus'
import { isLive } from '../../grid-core/rows/is-live'
import { sameJson } from '../../query/json'
import type { Key } from '../../query/types'
import { boxBetween, type Box, type Corner } from './boxes'
import { followRows } from './follow-rows'
import { useCellRangeStore, type CellRangeStore } from './store'
import type { CellRange } from './types'

export interface Ranges {
  store: CellRangeStore
  /** The ranges that lie in the grid as it is now. */
  boxes: ComputedRef<Box[]>
  /** What a command applies to: the ranges or, if there are none, the active cell. */
  targets(): Box[]
  /** The cells that the fill handle is being dragged over, with those that it began from. */
  filling: ShallowRef<Box | undefined>
  /** Changes whenever positions come to mean other rows. */
  epoch(): number
  /** Changes when the ranges end for that reason, and not when they follow their rows. */
  resets(): number
  /** Whether a range can begin there. */
  isCell(place: CellPlace): boolean
  /** Whether any column in view can be written to. */
  canWrite(): boolean
  /** Undefined for a range that has no cells at present. */
  cornersOf(range: CellRange): [Corner, Corner] | undefined
  between(from: Corner, to: Corner): Required<CellRange>
  /** Selects the active cell alone. */
  collapse(): void
  /** Lets the focus go to that cell without ending the ranges. */
  spare(place: CellPlace): void
  /** The ranges that stay while the keys lead to the start of another. */
  kept: CellRange[]
}

/** The ranges, and what becomes of them when the focus, the rows or the columns move. */
export function useRanges(grid: Grid): Ranges {
  const { viewport, focus, shown, rows, features } = grid
  const { places, placeOf } = viewport
  const { props } = grid.host
  const store = grid.stores.open(useCellRangeStore)
  const groupAt = (index: number): string | undefined => rows.value.groups?.idAt(index)

  const cornersOf: Ranges['cornersOf'] = (range) => {
    const { firstOfData, all } = places.value
    const lastRow = rows.value.count - 1
    const indexes = range.rows ?? [0, lastRow]
    const columns = range.columns?.map(placeOf) ?? [firstOfData, all.length - 1]
    if (
      indexes.every((index) => index > lastRow) ||
      lastRow < 0 ||
      columns.some((place) => place < firstOfData)
    )
      return undefined
    const corner = (end: number): Corner => ({ index: Math.min(indexes[end], lastRow), column: columns[end] })
    return [corner(0), corner(1)]
  }
  const boxes = stableComputed(() =>
    store.ranges.flatMap((range) => {
      const corners = cornersOf(range)
      return corners ? boxBetween(...corners) : []
    }),
  )

  let epoch = 0
  let resets = 0
  let spared: CellPlace | undefined
  const hasFocus = (): unknown => viewport.scroller.value?.contains(focusedNear(viewport.scroller.value))
  const isWritable = computed(
    () => features.all('cellWriter').length > 0 && places.value.all.some(({ column }) => column?.editable),
  )
  const ranges: Ranges = {
    store,
    boxes,
    cornersOf,
    filling: shallowRef(),
    kept: [],
    epoch: () => epoch,
    resets: () => resets,
    canWrite: () => isWritable.value,
    isCell: ({ section, index, column }) =>
      section === 'body' && !!viewport.columnAt(column) && !groupAt(index),
    targets() {
      const active = focus.active.value
      return boxes.value.length || !ranges.isCell(active) ? boxes.value : [boxBetween(active, active)]
    },
    between: (from, to) => ({
      rows: [from.index, to.index],
      columns: [places.value.all[from.column].key, places.value.all[to.column].key],
    }),
    collapse() {
      const active = focus.active.value
      store.set([...ranges.kept, ...(ranges.isCell(active) ? [ranges.between(active, active)] : [])])
    },
    spare: (place) => (spared = place),
  }

  watch([focus.active, focus.activeKey], ([place, key], [placeBefore, keyBefore]) => {
    if (place === placeBefore) return
    const isWithRow =
      isLive(props) && key !== undefined && key === keyBefore && place.column === placeBefore.column
    if (hasFocus() && !isWithRow && !sameJson(place, spared)) ranges.collapse()
    spared = undefined
  })

  function reset(): void {
    epoch++
    resets++
    ranges.kept = []
    if (hasFocus()) ranges.collapse()
    else store.set([])
  }
  const view = computed(() => JSON.stringify([grid.query.value, grid.paging.window.value?.skip ?? 0]))
  watch(view, reset)

  // Rows also move when data changes or a group opens. A row that is loaded or dropped from a cache has not moved.
  const rowsAtEnds = (): Map<number, Key | undefined> =>
    new Map(
      store.ranges
        .flatMap((range) => range.rows ?? [])
        .map((at) => [at, shown.keyAt('body', at) ?? groupAt(at)]),
    )
  watch(
    [
      () => store.ranges,
      rowsAtEnds,
      viewport.rowAxis.firstVisible,
      () => rows.value.count,
      () => !rows.value.stale && view.value,
    ],
    ([now, ends, top, count, shows], [before, endsBefore, topBefore, countBefore, showed]) => {
      const hasMoved = ([at, end]: [number, Key | undefined]): boolean =>
        end !== undefined && (endsBefore.get(at) ?? end) !== end
      if (now !== before || ![...ends].some(hasMoved)) return
      if (!isLive(props) || shows !== showed) return reset()
      epoch++
      ranges.kept = []
      store.set(followRows(grid, now, endsBefore, [top - topBefore, count - countBefore]))
    },
  )

  // At once, so that a column which has gone is never reported as a mistake in a range.
  watch(
    () => grid.arrangement.visible.value.map(({ column }) => column.field),
    (fields, before) => {
      const isGone = (field: string): boolean => before.includes(field) && !fields.includes(field)
      store.set(store.ranges.filter((range) => !range.columns?.some(isGone)))
    },
    { flush: 'sync' },
  )

  return ranges
}
