import { defineComponent, h, provide, type VNode } from 'vue'
import { pagingHostKey } from '../../composables/paging-host'
import { childRegistryKey } from '../host'
import { useGrid } from '../context'
import { useOnDemand } from '../../composables/use-on-demand'
import { GridBody } from './GridBody'
import { GridFilterCells } from './GridFilterCells'
import { GridRow } from './GridRow'
import { GridHeaderRow } from './GridHeaderRow'
import { useGridKeys } from './use-grid-keys'
import { useGridPointer } from './use-grid-pointer'

/** The one element that scrolls, and that hears the keys and clicks of all cells. */
export const GridTable = /* @__PURE__ */ defineComponent(
  (_, { emit }) => {
    const grid = useGrid()
    const { host, viewport, sections, rows, shown, focus, selection } = grid
    // A column, a paginator or a grid inside a cell is not this grid's.
    provide(childRegistryKey, undefined)
    provide(pagingHostKey, undefined)
    const listeners = { onKeydown: useGridKeys(grid, () => emit('leave')), ...useGridPointer(grid) }

    const GridSummaries = useOnDemand(
      () => import('../../features/summaries/SummaryRow.vue'),
      () => sections.counts.value.summary,
    )
    const summaries = (): VNode =>
      GridSummaries.value
        ? h(GridSummaries.value, { key: 'summaries' })
        : h('div', { key: 'gap', style: { height: `${viewport.summaryHeight()}px` } })
    const pinned = (section: 'top' | 'bottom'): VNode[] =>
      Array.from({ length: sections.counts.value[section] }, (_, index) => {
        const rowKey = shown.keyAt(section, index)
        return h(GridRow, {
          key: `${typeof rowKey}${rowKey}`,
          section,
          index,
          rowKey,
          row: shown.rowAt(section, index),
          activeColumn: focus.activeColumnIn(section, index),
        })
      })

    return () => {
      const { filter, bottom, summary } = sections.counts.value
      const { all, width } = viewport.places.value
      const style = { width: `${width}px` }
      return h(
        'div',
        {
          ref: viewport.scroller,
          class: 'wn-grid-scroller',
          role: host.role,
          tabindex: -1,
          'data-fits': width <= viewport.width.value ? '' : undefined,
          'aria-rowcount': sections.ariaRowCount.value,
          'aria-colcount': all.length,
          'aria-busy': rows.value.busy,
          'aria-multiselectable': selection.mode() === 'multiple' || undefined,
          'data-stale': rows.value.stale ? '' : undefined,
          ...listeners,
        },
        all.length
          ? [
              h('div', { class: 'wn-grid-head', role: 'rowgroup', style }, [
                h(GridHeaderRow),
                filter ? h(GridFilterCells) : null,
                ...pinned('top'),
              ]),
              h(GridBody),
              bottom + summary
                ? h('div', { class: 'wn-grid-foot', role: 'rowgroup', style }, [
                    ...pinned('bottom'),
                    summary ? summaries() : null,
                  ])
                : null,
            ]
          : [],
      )
    }
  },
  { name: 'GridTable', emits: ['leave'] },
)
