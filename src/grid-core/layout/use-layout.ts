import { watch, type Ref } from 'vue'
import type { IndexRange } from '../../composables/ranges'
import type { GridCore, Grid } from '../context'
import { useEdits } from '../../features/editing/use-edits'
import { useFilterEditor } from '../filtering/use-filter-editor'
import { useCellFocus } from './use-cell-focus'
import { useSections } from './use-sections'
import { useShownRows } from './use-shown-rows'
import { useViewport } from './use-viewport'

/** The height of one summary, and the padding around a column's summaries. */
const summaryLine = 22
const summaryPadding = 14

/** Rows → sections → the window onto them. Tells the row model, through `range`, what is drawn. */
export function useLayout(core: GridCore, range: Ref<IndexRange>): Grid {
  const { host, rows, metrics, arrangement, paging } = core
  const { props } = host
  const edits = useEdits(core)
  const shown = useShownRows(core, edits)

  const filterEditor = useFilterEditor(core, (field) =>
    focus.moveTo({ section: 'filter', index: 0, column: viewport.placeOf(field) }),
  )
  const summaryLines = (): number =>
    arrangement.visible.value.reduce((most, { column }) => Math.max(most, column.summaries?.length ?? 0), 0)
  const summaryHeight = (): number => summaryLines() && summaryLines() * summaryLine + summaryPadding

  const sections = useSections(
    () => ({
      header: 1,
      filter: filterEditor.mode.value === 'row' ? 1 : 0,
      top: shown.count('top'),
      body: shown.count('body'),
      bottom: shown.count('bottom'),
      summary: summaryLines() ? 1 : 0,
    }),
    { offset: () => rows.value.offset, length: shown.length },
  )
  const viewport = useViewport({
    props,
    metrics,
    arrangement,
    sections,
    withCheckboxes: () => !!props.primaryKey && (props.rowSelection ?? 'none') !== 'none',
    isFilterRowOpen: () => !!filterEditor.column.value,
    summaryHeight,
    keyAt: (index) => shown.keyAt('body', index),
  })
  const focus = useCellFocus(viewport, sections, shown.keyAt)

  const { start, end, scrollTo } = viewport.rowAxis
  // Before the window is read, so that a new query never asks for the rows where the old one was scrolled to.
  // Again when stale rows are replaced, or the view would follow them to their places among the new ones.
  watch([core.query, paging.window, () => !!rows.value.stale], () => {
    scrollTo(0)
    if (focus.active.value.section === 'body') focus.activate({ ...focus.active.value, index: 0 })
  })
  watch([start, end], () => end.value > start.value && (range.value = { start: start.value, end: end.value }))

  return { ...core, edits, shown, sections, viewport, focus, filterEditor } as Grid
}
