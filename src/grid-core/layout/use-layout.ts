import { watch, type Ref } from 'vue'
import type { IndexRange } from '../../composables/ranges'
import type { GridCore, Grid } from '../context'
import { useCellFocus } from './use-cell-focus'
import { useSections } from './use-sections'
import { useShownRows } from './use-shown-rows'
import { useViewport } from './use-viewport'

/** Rows → sections → the window onto them. Tells the source of rows, through `range`, what is drawn. */
export function useLayout(core: GridCore, range: Ref<IndexRange>): Grid {
  const { host, rows, metrics, arrangement, paging } = core
  const { props } = host
  const shown = useShownRows(core)

  const sections = useSections(() => core.features.all('band'), shown.count, {
    offset: () => rows.value.offset,
    length: () => rows.value.length,
  })
  const viewport = useViewport({
    props,
    metrics,
    arrangement,
    sections,
    serviceColumns: () => core.features.all('serviceColumn').filter((column) => column.isShown()),
    keyAt(index) {
      const { groups } = rows.value
      return groups?.isFar(index) ? undefined : (shown.keyAt('body', index) ?? groups?.idAt(index))
    },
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

  return { ...core, shown, sections, viewport, focus }
}
