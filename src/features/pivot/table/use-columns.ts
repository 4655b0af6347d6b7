import { computed, h, shallowRef, type ComputedRef, type Slots } from 'vue'
import { stableComputed } from '../../../composables/stable-computed'
import type { CellSlotProps, ColumnGroup, GridColumn } from '../../../grid-core/columns/column-types'
import type { DeclaredColumn } from '../../../grid-core/host'
import { createFormatter } from '../../../query/format'
import type { Json } from '../../../query/types'
import { clamp } from '../../../virtual/scale'
import type { Cell, PivotNode } from '../model/table'
import type { PivotCellSlotProps } from '../types'
import type { PivotModel } from '../use-model'
import { figureFormat } from './figure-format'
import { isHidden, layOut, type FigureLayout, type HeaderLayout, type TableLayout } from './layout'
import PivotToggle from './PivotToggle.vue'

export const labelField = 'row'

export interface TableColumns {
  layout: ComputedRef<TableLayout | undefined>
  declared: ComputedRef<DeclaredColumn[]>
  /** Undefined where the table is blank. */
  cellAt(row: PivotNode, figure: FigureLayout): Cell | undefined
}

/** Undefined for the column of the rows' headers. */
export const figureOf = (column: GridColumn | undefined): FigureLayout | undefined =>
  (column as { figure?: FigureLayout } | undefined)?.figure

/** Room for some characters and an icon. In steps, so that columns keep still while figures change. */
const widthFor = (characters: number): number => clamp(Math.ceil((characters * 8 + 40) / 16) * 16, 96, 272)

export function useTableColumns(model: PivotModel): TableColumns {
  const { source, props, table, labels } = model
  const layout = stableComputed(() => {
    const hidden = {
      subtotals: isHidden(props.hideSubtotals, 'columns'),
      grandTotals: isHidden(props.hideGrandTotals, 'columns'),
    }
    return table.value?.rows.root.count ? layOut(table.value, labels, hidden) : undefined
  })
  const values = stableComputed(() => table.value?.values ?? [])
  const formats = computed(() => values.value.map((value) => figureFormat(source, value)))
  // The grand total is the longest sum, and about as long as any other figure.
  const figureWidths = stableComputed(() => {
    const root = table.value?.rows.root
    return formats.value.map((format, index) => {
      const toText = createFormatter({ field: '', ...format }, source.columns.options.value)
      return widthFor(toText(root?.cells.get(root.id)?.figures[index]).length - 1)
    })
  })

  const cellAt: TableColumns['cellAt'] = (row, { id }) =>
    row.isOpen && row.parent && isHidden(props.hideSubtotals, 'rows') ? undefined : row.cells.get(id)

  function rowLabel({ path }: PivotNode): string {
    return path.length ? labels.key(table.value?.spec.pivot.rows ?? [], path) : labels.t('pivotGrandTotal')
  }

  function toGroup(layout: HeaderLayout): ColumnGroup & { slots?: Slots } {
    const { path, header, isOpen = false } = layout
    const content = (at: Json[]) => () => [
      h(PivotToggle, { isOpen, isPending: model.busy.value && model.wantsOpen('columns', at) !== isOpen }),
      h('bdi', { class: 'wn-pivot-key' }, header),
    ]
    return path ? { ...layout, slots: { header: content(path) } } : layout
  }

  function slotsOf(figure: FigureLayout): Slots {
    const { figure: slot } = source.host.slots.value
    if (!slot) return {}
    function cell({ row, value, text }: CellSlotProps<PivotNode>) {
      const { count = 0 } = cellAt(row, figure) ?? {}
      const place = { row: row.path, column: figure.path, value: figure.value }
      return (
        (count && slot?.({ ...place, figure: value as Json, text, count } satisfies PivotCellSlotProps)) || []
      )
    }
    return { cell }
  }

  const noSlots = shallowRef({})
  const hasRowFields = computed(() => !!table.value?.spec.pivot.rows.length)
  const declared = computed((): DeclaredColumn[] => {
    if (!layout.value) return []
    const { label, figures } = layout.value
    const made = new Map<string, ColumnGroup>()
    const groupsOf = (groups: HeaderLayout[]): ColumnGroup[] =>
      groups.map((group) => {
        const found = made.get(group.id) ?? toGroup(group)
        made.set(group.id, found)
        return found
      })
    const first: DeclaredColumn = {
      definition: {
        field: labelField,
        header: label.header,
        dataType: 'string',
        value: (row) => rowLabel(row as PivotNode),
        minWidth: Math.max(208, widthFor(label.header.length)),
        pinned: true,
        sortable: hasRowFields.value,
        resizable: true,
      },
      groups: groupsOf(label.groups),
      slots: noSlots,
    }
    const others = figures.map((figure): DeclaredColumn => {
      const { field, header, index, total, groups } = figure
      const isSingle = values.value.length === 1
      // A closed group's header has to fit over its one column.
      const above = groups.at(-1)
      const characters = Math.max(
        header.length,
        isSingle && above?.isOpen === false ? above.header.length + 1 : 0,
      )
      const definition = {
        ...formats.value[index],
        field,
        header,
        figure,
        value: (row: object) => cellAt(row as PivotNode, figure)?.figures[index] ?? null,
        minWidth: Math.max(figureWidths.value[index], widthFor(characters)),
        pinned: total === 'grand' && isSingle && ('end' as const),
        sortable: hasRowFields.value,
        resizable: true,
      }
      return { definition, groups: groupsOf(groups), slots: computed(() => slotsOf(figure)) }
    })
    return [first, ...others]
  })

  return { layout, declared, cellAt }
}
