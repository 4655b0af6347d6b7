import { defineComponent, Fragment, h, provide, type VNode } from 'vue'
import { pagingHostKey } from '../../composables/paging-host'
import { childRegistryKey } from '../host'
import { useGrid } from '../context'
import { GridBody } from './GridBody'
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

    const bands = (side: 'head' | 'foot'): VNode[] =>
      sections.bands(side).map(({ section, render }) => h(Fragment, { key: section }, [render()]))

    const fixedRows = (section: 'top' | 'bottom'): VNode[] =>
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
      const foot = [...fixedRows('bottom'), ...bands('foot')]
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
                h(GridHeaderRow, { key: 'header' }),
                ...bands('head'),
                ...fixedRows('top'),
              ]),
              h(GridBody),
              foot.length ? h('div', { class: 'wn-grid-foot', role: 'rowgroup', style }, foot) : null,
            ]
          : [],
      )
    }
  },
  { name: 'GridTable', emits: ['leave'] },
)
