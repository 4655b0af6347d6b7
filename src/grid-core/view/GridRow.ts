import { defineComponent, getCurrentInstance, h, normalizeClass, type VNode, type VNodeChild } from 'vue'
import { SlotContent } from '../../components/common/SlotContent'
import { windowOf } from '../../composables/dom'
import type { Key } from '../../query/types'
import type { CellSlotProps, ClassValue, GridColumn } from '../columns/column-types'
import type { PlacedColumn } from '../columns/place-columns'
import { useGrid } from '../context'
import type { Attributes, DrawnRow } from '../feature'
import { trySetting } from '../try-setting'
import { useCellChips } from './chips-on-demand'

interface Props {
  section: 'top' | 'body' | 'bottom'
  index: number
  /** Undefined while it is being loaded or sorted. */
  row: object | undefined
  rowKey: Key | undefined
  top?: number
  /** -1 when the active cell is in another row. */
  activeColumn: number
}

const mayGrow = ({ column }: PlacedColumn): unknown => column?.wrap || column?.slot('cell')

/** A row of data. It renders again only when one of its own props, values or states changes. */
export const GridRow = /* @__PURE__ */ defineComponent(
  (props: Props) => {
    const grid = useGrid()
    const { host, source, metrics, viewport, sections, focus, features, presentRow, t } = grid
    const chips = useCellChips()
    const instance = getCurrentInstance()
    /** The row's height when an editor took the place of a cell's content, which may have been what made it tall. */
    let heldHeight: string | undefined

    function addClass(attributes: Attributes, setting: string, get: () => ClassValue): void {
      const names = normalizeClass(trySetting(grid, setting, get))
      if (names) Object.assign(attributes, { class: [attributes.class, names], 'data-styled': '' })
    }

    /** The columns that may make a row taller are always drawn, or its height would change as they scroll into view. */
    function drawnColumns(): PlacedColumn[] {
      const near = focus.drawnColumns.value
      return metrics.value.autoRows
        ? viewport.places.value.all.filter((placed) => mayGrow(placed) || near.includes(placed))
        : near
    }

    function content(column: GridColumn, row: object | undefined): VNodeChild {
      if (!row) return h('span', { class: 'wn-grid-skeleton' })
      const value = column.read(row)
      const slot = column.slot('cell')
      if (column.multiple && !slot) return chips?.(column, value, row)
      const text = column.toText(value, row)
      if (slot) {
        const scope: CellSlotProps<object> = { value, text, row, index: props.index, column }
        return h(SlotContent, { content: slot, scope })
      }
      if (column.dataType !== 'boolean' || column.formatter || column.options) return text
      const isTrue = text === t('gridTrue')
      return isTrue || text === t('gridFalse')
        ? h('span', { class: 'wn-grid-boolean', role: 'img', 'aria-label': text, 'data-value': isTrue }, text)
        : text
    }

    return () => {
      const { section, index, rowKey, top, activeColumn } = props
      // `refresh()` announces changes inside rows that are not reactive.
      void source.value.version
      const drawn: DrawnRow = { section, index, key: rowKey, row: props.row }
      const row = props.row && presentRow(rowKey, props.row)
      const decorations = features.all('decorateRow').flatMap((decorate) => decorate(drawn) ?? [])
      const leads = decorations.flatMap(({ lead }) => lead ?? [])
      const leadPlace = leads.length ? viewport.places.value.firstOfData : -1
      let isEditing = false

      function cell({ column, service, index: place, attributes }: PlacedColumn): VNode {
        const own: Attributes = { ...attributes }
        if (place === activeColumn) own.tabindex = 0
        if (!column) return h('div', own, [service?.cell(drawn)])
        let replaced: VNode | undefined
        for (const { cellAttributes, cellContent } of decorations) {
          Object.assign(own, cellAttributes?.(column))
          replaced ??= row && cellContent?.(column, row)
        }
        const { cellClass, wrap } = column
        if (cellClass && row)
          addClass(own, 'cellClass', () =>
            typeof cellClass === 'function' ? cellClass(column.read(row), row) : cellClass,
          )
        isEditing ||= !!replaced
        if (replaced) return h('div', own, place === leadPlace ? [...leads, replaced] : [replaced])
        const inner = content(column, row)
        if (place !== leadPlace && !wrap && typeof inner === 'string') return h('div', own, inner)
        own['data-custom'] = ''
        const isBoxed = (wrap || place === leadPlace) && !(column.multiple && !column.slot('cell'))
        const body = isBoxed
          ? h('span', { class: 'wn-grid-text', 'data-wrap': wrap ? '' : undefined }, [inner])
          : inner
        return h('div', own, place === leadPlace ? [...leads, body] : [body])
      }

      const cells = drawnColumns().map(cell)
      const { autoRows } = metrics.value
      const element = autoRows && isEditing && (instance?.vnode.el as Element | null)
      heldHeight = element ? (heldHeight ?? windowOf(element).getComputedStyle(element).height) : undefined
      const attributes: Attributes = {
        class: 'wn-grid-row',
        ...sections.rowAttributes(section, index),
        style: (top === undefined ? '' : `top:${top}px;`) + (heldHeight ? `min-height:${heldHeight}` : ''),
        'data-auto': autoRows ? '' : undefined,
        'data-loading': row ? undefined : '',
      }
      for (const decoration of decorations) Object.assign(attributes, decoration.attributes)
      const { rowClass } = host.props
      if (rowClass && row) addClass(attributes, 'rowClass', () => rowClass(row))
      return h('div', attributes, cells)
    }
  },
  { name: 'GridRow', props: ['section', 'index', 'row', 'rowKey', 'top', 'activeColumn'] },
)
