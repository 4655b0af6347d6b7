import { defineComponent, h, type VNode, type VNodeChild } from 'vue'
import type { CellSlotProps, GridColumn } from '../columns/column-types'
import type { PlacedColumn } from '../columns/place-columns'
import { useGrid } from '../context'
import type { Key } from '../../query/types'
import { SlotContent } from '../../components/common/SlotContent'
import { selectionBox } from '../../features/selection/selection-box'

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

const changeMessages = { add: 'gridRowAdded', update: 'gridRowUpdated', delete: 'gridRowDeleted' } as const

/** A row of data. It renders again only when one of its own props, values or states changes. */
export const GridRow = /* @__PURE__ */ defineComponent(
  (props: Props) => {
    const { host, rows, viewport, sections, focus, selection, shown, edits, editor, t } = useGrid()

    function content(column: GridColumn, row: object): VNodeChild {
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
      void rows.value.version
      const change = edits.changeOf(rowKey)
      const draft = rowKey !== undefined && editor.row.value?.key === rowKey ? editor.row.value : undefined
      const row = props.row && edits.edited(rowKey, props.row, draft?.values)
      const checked =
        selection.mode() === 'none' || !props.row ? undefined : selection.stateOf(rowKey, props.row)
      const tree = rows.value.hierarchy && shown.isFromModel(props) ? rows.value.hierarchy : undefined
      const leadPlace =
        tree && host.cellLead ? viewport.places.value.all.findIndex(({ column }) => column) : -1
      // A pinned row is drawn twice, and only the one with the focus gets the editor.
      const editedField = draft && activeColumn >= 0 ? editor.cell.value?.field : undefined

      function cell({ column, index: place, attributes }: PlacedColumn): VNode {
        const own: Record<string, unknown> = { ...attributes }
        if (place === activeColumn) own.tabindex = 0
        if (!column) return h('div', own, row ? [selectionBox(checked ?? false, t('gridSelectRow'))] : [])
        const lead = place === leadPlace ? [h(host.cellLead!, { index })] : []
        if (row && column.field === editedField)
          return h('div', { ...own, 'data-editing': '' }, [
            ...lead,
            h(editor.kit.value!.CellEditor, { column, row }),
          ])
        if (editor.editable.value.length && !column.editable) own['aria-readonly'] = true
        if (
          (change?.type === 'update' && column.field in change.values) ||
          (draft && column.field in draft.values)
        )
          own['data-edited'] = ''
        const inner = row ? content(column, row) : h('span', { class: 'wn-grid-skeleton' })
        if (place === leadPlace)
          return h('div', { ...own, 'data-custom': '' }, [
            ...lead,
            h('span', { class: 'wn-grid-text' }, [inner]),
          ])
        if (typeof inner === 'string') return h('div', own, inner)
        return h('div', { ...own, 'data-custom': '' }, [inner])
      }

      return h(
        'div',
        {
          class: 'wn-grid-row',
          ...sections.rowAttributes(section, index),
          style: top === undefined ? undefined : `top:${top}px`,
          'aria-selected': checked === undefined ? undefined : checked === true,
          'aria-description': change && t(changeMessages[change.type]),
          'data-change': change?.type,
          'data-conflict': change && edits.conflict.value?.key === rowKey ? '' : undefined,
          'data-editing': draft?.isWholeRow ? '' : undefined,
          'data-loading': row ? undefined : '',
          ...tree?.rowAttributes(index),
        },
        focus.drawnColumns.value.map(cell),
      )
    }
  },
  { name: 'GridRow', props: ['section', 'index', 'row', 'rowKey', 'top', 'activeColumn'] },
)
