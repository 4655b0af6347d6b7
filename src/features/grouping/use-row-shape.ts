import type { Ref } from 'vue'
import { stableComputed } from '../../composables/stable-computed'
import { summariesOf } from '../../grid-core/columns/summary-lines'
import type { Grouping } from './context'

/** What all group rows of a grid look like. */
export interface RowShape {
  height: number
  /** The name has a line of its own above the summaries. */
  isStacked: boolean
  /** The most pixels that the name may take. */
  room: number
  /** How many levels stick under the header. */
  stickyLevels: number
}

const lineHeight = 18
const nameHeight = 24
const padding = 8
/** For a toggle, a short name and a count. */
const leastRoom = 220
const indent = 20
/** The rows of data keep the rest of the viewport. */
const mostStickyShare = 0.4

/** A group's name never covers a figure: it stands beside the summaries where there is room, and else above them. */
export function useRowShape({ grid, rules }: Grouping): Readonly<Ref<RowShape>> {
  const { viewport, metrics } = grid
  return stableComputed(() => {
    const { all, firstOfData, width } = viewport.places.value
    const columns = all.slice(firstOfData)
    const lineCounts = columns.map(({ column }) => (column ? summariesOf(column).length : 0))
    const lines = lineCounts.reduce((most, count) => Math.max(most, count), 0)
    const widthOf = (some: { width: number }[]): number => some.reduce((sum, one) => sum + one.width, 0)
    const inView = viewport.width.value - widthOf(all.slice(0, firstOfData)) - viewport.places.value.endWidth
    // The name stays in view, so the figures of columns that scroll sideways would pass under it.
    const scrolls = width > viewport.width.value
    const firstTaken = columns.findIndex(
      ({ pinned }, at) => lineCounts[at] || (scrolls && pinned !== 'start'),
    )
    const beside = lines ? widthOf(columns.slice(0, firstTaken)) : inView
    const isStacked = lines > 0 && beside < leastRoom + (rules.value.length - 1) * indent
    const height = Math.max(metrics.value.row, lines * lineHeight + (isStacked ? nameHeight : 0) + padding)
    return {
      height,
      isStacked,
      room: Math.min(inView, isStacked ? inView : beside),
      stickyLevels: Math.floor((viewport.rowAxis.viewportSize.value * mostStickyShare) / height),
    }
  })
}
