import { defineComponent, h, type VNode, type VNodeChild } from 'vue'
import { SlotContent } from '../../components/common/SlotContent'
import type { Key } from '../../query/types'
import type { CellSlotProps, GridColumn } from '../columns/column-types'
import type { PlacedColumn } from '../columns/place-columns'
import { useGrid } from '../context'
import type { Attributes, DrawnRow } from '../feature'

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

/** A row of data. It renders again only when one of its own props, values or states changes. */
export const GridRow = /* @__PURE__ */ defineComponent(
  (props: Props) => {
    const { source, viewport, sections, focus, features, presentRow } = useGrid()

    function content(column: GridColumn, row: object | undefined): VNodeChild {
      if (!row) return h('span', { class: 'wn-grid-skeleton' })
      const value = column.read(row)
      const text = column.toText(value, row)
      const slot = column.slot('cell')
      if (!slot) return text
      const scope: CellSlotProps<object> = { value, text, row, index: props.index, column }
      return h(SlotContent, { content: slot, scope })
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

      function cell({ column, service, index: place, attributes }: PlacedColumn): VNode {
        const own: Attributes = { ...attributes }
        if (place === activeColumn) own.tabindex = 0
        if (!column) return h('div', own, [service?.cell(drawn)])
        let replaced: VNode | undefined
        for (const { cellAttributes, cellContent } of decorations) {
          Object.assign(own, cellAttributes?.(column))
          replaced ??= row && cellContent?.(column, row)
        }
        if (replaced) return h('div', own, place === leadPlace ? [...leads, replaced] : [replaced])
        const inner = content(column, row)
        if (place !== leadPlace && typeof inner === 'string') return h('div', own, inner)
        own['data-custom'] = ''
        return h(
          'div',
          own,
          place === leadPlace ? [...leads, h('span', { class: 'wn-grid-text' }, [inner])] : [inner],
        )
      }

      const attributes: Attributes = {
        class: 'wn-grid-row',
        ...sections.rowAttributes(section, index),
        style: top === undefined ? undefined : `top:${top}px`,
        'data-loading': row ? undefined : '',
      }
      for (const decoration of decorations) Object.assign(attributes, decoration.attributes)
      return h('div', attributes, focus.drawnColumns.value.map(cell))
    }
  },
  { name: 'GridRow', props: ['section', 'index', 'row', 'rowKey', 'top', 'activeColumn'] },
)
