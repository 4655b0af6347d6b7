import { computed, shallowRef, watch, type ShallowRef } from 'vue'
import { usePaced } from '../../composables/use-paced'
import type { GridColumn } from '../../grid-core/columns/column-types'
import { pacer } from '../../grid-core/rows/read-all-rows'
import { numberFormatOf } from '../../query/format'
import { isNumeric, valueReader } from '../../query/values'
import { isOneCell, stripesOf } from './boxes'
import { columnsAt, type RangeGrid } from './context'
import { loadedRowAt } from './read-lines'

export interface RangeSummary {
  /** The cells that are not blank. */
  count: number
  /** As text, and only when there are numbers. */
  sum?: string
  average?: string
  /** The number of rows that the figures are of, when others are not loaded. */
  loadedRows?: number
}

/** Remote rows may be billions, and those that are loaded lie near the view. */
const remoteReach = 100_000
const cellsPerStep = 2000

/** Figures have the format of their columns, if those agree on one. */
function formatOf(columns: Set<GridColumn>, locale: string): Intl.NumberFormat {
  const formats = new Set([...columns].map((column) => numberFormatOf(column, locale)))
  const [format] = formats
  return formats.size === 1 ? format : numberFormatOf({ field: '', dataType: 'number' }, locale)
}

async function summarize(grid: RangeGrid, isCurrent: () => boolean): Promise<RangeSummary | undefined> {
  const rows = grid.rows.value
  const inView = grid.viewport.rowAxis.start.value
  const reach = rows.partial ? remoteReach : Infinity
  const options = { ...grid.columns.options.value, onUnreadable() {} }
  const pause = pacer()
  const summed = new Set<GridColumn>()
  let [count, numbers, sum, lost, loadedRows, visited] = [0, 0, 0, 0, 0, 0]
  let isWhole = true

  function cellAdder(column: GridColumn): (row: object) => void {
    const read =
      isNumeric(column.dataType) && !column.options && !column.multiple && valueReader(column, options)
    return (row) => {
      const cell = column.read(row)
      if (cell == null || cell === '' || (Array.isArray(cell) && !cell.length)) return
      count++
      const value = read ? read(cell) : null
      if (value === null) return
      numbers++
      summed.add(column)
      // Neumaier's summation keeps what each addition rounds away.
      const amount = Number(value)
      const next = sum + amount
      lost += Math.abs(sum) >= Math.abs(amount) ? sum - next + amount : amount - next + sum
      sum = next
    }
  }

  for (const { top, bottom, places } of stripesOf(grid.ranges.boxes.value)) {
    const adders = columnsAt(grid, places).map(cellAdder)
    const [start, end] = [Math.max(top, inView - reach), Math.min(bottom, inView + reach)]
    if (start > top || end < bottom) isWhole = false
    for (let index = start; index <= end; index++) {
      const row = loadedRowAt(rows, index)
      if (row) {
        loadedRows++
        const shown = grid.presentRow(rows.keyAt(index), row)
        for (const add of adders) add(shown)
      } else if (!rows.groups?.idAt(index)) {
        isWhole = false
      }
      if ((visited += places.length) < cellsPerStep) continue
      visited = 0
      await pause()
      if (!isCurrent()) return undefined
    }
  }
  const total = sum + (lost || 0)
  const { format } = formatOf(summed, grid.locale.value)
  return {
    count,
    ...(numbers > 0 && { sum: format(total), average: format(total / numbers) }),
    ...(!isWhole && { loadedRows }),
  }
}

/** The figures of the selected cells. Undefined for a single cell, and while they are being worked out. */
export function useSummary(grid: RangeGrid): ShallowRef<RangeSummary | undefined> {
  const { ranges, rows, features, columns, viewport } = grid
  const summary = shallowRef<RangeSummary>()
  const stretchInView = computed(
    () => rows.value.partial && Math.round(viewport.rowAxis.start.value / remoteReach),
  )
  const version = usePaced(grid.host.props, () => rows.value.version)
  const dependsOn = (): unknown =>
    ranges.boxes.value.length > 0 &&
    !isOneCell(ranges.boxes.value) && [
      version.value,
      rows.value.busy,
      stretchInView.value,
      columns.all.value,
      viewport.places.value,
      features.all('pendingRows').map((read) => read()),
    ]
  watch(
    [ranges.boxes, dependsOn],
    ([boxes, isWanted], [before], onCleanup) => {
      let isCurrent = true
      onCleanup(() => (isCurrent = false))
      if (boxes !== before) summary.value = undefined
      if (isWanted)
        void summarize(grid, () => isCurrent).then((found) => isCurrent && (summary.value = found))
    },
    { immediate: true },
  )
  return summary
}
