import {
  computed,
  onMounted,
  shallowReactive,
  shallowRef,
  type ComputedRef,
  type Ref,
  type ShallowRef,
} from 'vue'
import { isRtl } from '../../composables/direction'
import { observeSize } from '../../composables/observe'
import { stableComputed } from '../../composables/stable-computed'
import type { Measurer } from '../../composables/use-measuring'
import { useVirtualAxis, type VirtualAxis } from '../../composables/use-virtual-axis'
import type { Key } from '../../query/types'
import type { GridColumn } from '../columns/column-types'
import { placeColumns, type ColumnPlaces } from '../columns/place-columns'
import type { ColumnArrangement } from '../columns/use-column-arrangement'
import type { ServiceColumn } from '../feature'
import type { GridProps } from '../host'
import { isLive } from '../rows/is-live'
import type { GridMetrics } from './use-metrics'
import type { GridSections } from './use-sections'

export interface GridViewport {
  scroller: ShallowRef<HTMLElement | null>
  /** The scroller's inner width. */
  width: Readonly<Ref<number>>
  headHeight: ComputedRef<number>
  footHeight: ComputedRef<number>
  /** By how much the fixed rows on each side are taller than the least height of rows. */
  fixedGrowth: Record<'top' | 'bottom', number>
  /** Undefined until something needs the rows' real heights. */
  measurers: ShallowRef<Record<'top' | 'body' | 'bottom', Measurer> | undefined>
  /** With `autoHeight`, whether there are too many rows to draw them all. */
  isLong: ComputedRef<boolean>
  places: ComputedRef<ColumnPlaces>
  /** Undefined for a service column. */
  columnAt(place: number): GridColumn | undefined
  /** Among the placed columns; -1 for one that is hidden. */
  placeOf(field: string): number
  rowAxis: VirtualAxis
  /** Over the columns that are not pinned. */
  columnAxis: VirtualAxis
  revealColumn(index: number): void
  isRtl(): boolean
}

export interface ViewportInput {
  props: GridProps
  metrics: Readonly<Ref<GridMetrics>>
  arrangement: ColumnArrangement
  sections: GridSections
  serviceColumns(): ServiceColumn[]
  keyAt(index: number): Key | undefined
}

/** The height to draw for on a server and before measuring. */
export function assumedHeight({ height }: GridProps): number {
  return typeof height === 'number' ? height : 720
}

const assumedWidth = 1200
/** In a simulated DOM nothing scrolls, and a test expects to find every column. */
const overscanWithoutLayout = 6000
/** A grid that is as tall as its rows draws all of them, up to this many. */
const mostDrawnWhole = 200

export function useViewport(input: ViewportInput): GridViewport {
  const { props, metrics, arrangement, sections } = input
  const scroller = shallowRef<HTMLElement | null>(null)
  const width = shallowRef(assumedWidth)
  const columnOverscan = shallowRef(150)
  function measure(): void {
    // A hidden grid measures 0, and keeps its layout for when it is shown again.
    width.value = scroller.value?.clientWidth || width.value
    columnOverscan.value = scroller.value?.ownerDocument.documentElement.clientWidth
      ? 150
      : overscanWithoutLayout
  }
  onMounted(measure)
  observeSize(scroller, measure)

  const places = stableComputed(() =>
    placeColumns(arrangement.visible.value, input.serviceColumns(), width.value),
  )
  const columnWidth = computed(() => {
    const { middle } = places.value
    return (index: number): number => middle[index]?.width ?? 0
  })
  const { counts } = sections
  const fixedGrowth = shallowReactive({ top: 0, bottom: 0 })
  function heightOf(side: 'head' | 'foot', fixed: 'top' | 'bottom'): number {
    const rows = counts.value[fixed] && counts.value[fixed] * metrics.value.row + fixedGrowth[fixed]
    return sections.bands(side).reduce((total, band) => total + band.height(), rows)
  }
  const headHeight = computed(() => metrics.value.header + heightOf('head', 'top'))
  const footHeight = computed(() => heightOf('foot', 'bottom'))
  const isLong = computed(() => counts.value.body > mostDrawnWhole)

  const rowAxis = useVirtualAxis({
    scroller,
    count: () => counts.value.body,
    itemSize: () => metrics.value.row,
    insetStart: () => headHeight.value,
    insetEnd: () => footHeight.value,
    overscan: () => (props.autoHeight && !isLong.value ? Infinity : 3 * metrics.value.row),
    initialViewport: () => assumedHeight(props),
    keyAt: input.keyAt,
    isLive: () => isLive(props),
  })
  const columnAxis = useVirtualAxis({
    scroller,
    horizontal: true,
    count: () => places.value.middle.length,
    itemSize: () => columnWidth.value,
    insetStart: () => places.value.startWidth,
    insetEnd: () => places.value.endWidth,
    overscan: () => columnOverscan.value,
    initialViewport: () => assumedWidth,
  })

  return {
    scroller,
    width,
    headHeight,
    footHeight,
    fixedGrowth,
    measurers: shallowRef(),
    isLong,
    places,
    columnAt: (place) => places.value.all[place]?.column,
    placeOf: (field) => places.value.all.findIndex(({ key }) => key === field),
    rowAxis,
    columnAxis,
    revealColumn(index) {
      const { all, start } = places.value
      if (all[index] && !all[index].pinned) columnAxis.scrollTo(index - start.length, { align: 'nearest' })
    },
    isRtl: () => !!scroller.value && isRtl(scroller.value),
  }
}
