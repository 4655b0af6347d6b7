import { computed, h } from 'vue'
import type { Grid } from '../../../grid-core/context'
import type { Attributes, Contributions, RowDecoration } from '../../../grid-core/feature'
import { heatOf } from '../model/cells'
import type { PivotNode } from '../model/table'
import type { PivotModel } from '../use-model'
import type { FigureLayout, HeaderLayout } from './layout'
import PivotToggle from './PivotToggle.vue'
import { figureOf } from './use-columns'

export const canOpen = ({ table }: PivotModel, { path }: PivotNode): boolean =>
  path.length > 0 && path.length < (table.value?.spec.pivot.rows.length ?? 0)

/** The levels, totals and tints of a pivot's rows and headers. */
export function decorations(model: PivotModel, { viewport }: Grid): Contributions {
  const { table, props } = model
  const styles = computed(
    () => new Map(viewport.places.value.all.map(({ key, attributes }) => [key, attributes.style])),
  )

  function tint(row: PivotNode, field: string, { id, index }: FigureLayout): Attributes | undefined {
    const column = table.value?.columns.byId.get(id)
    const heat = table.value && column && heatOf(table.value, row, column, index)
    if (heat === undefined) return undefined
    const style = `${styles.value.get(field)};--_heat:${Math.abs(heat).toFixed(2)}`
    return { 'data-heat': heat < 0 ? 'negative' : 'positive', style }
  }

  function decorate(row: PivotNode): RowDecoration {
    const { path, parent, isOpen, place, hasCells } = row
    const isTree = (table.value?.spec.pivot.rows.length ?? 0) > 1
    const isParent = canOpen(model, row)
    const isPending = isParent && model.busy.value && model.wantsOpen('rows', path) !== isOpen
    return {
      attributes: {
        'aria-level': path.length || 1,
        'aria-expanded': isParent ? isOpen : undefined,
        'aria-posinset': parent && place + 1,
        'aria-setsize': parent?.children.length,
        'data-total': !parent ? 'grand' : isOpen ? 'subtotal' : undefined,
      },
      lead:
        isTree && parent
          ? h('span', { class: 'wn-pivot-lead', style: { '--_depth': path.length - 1 } }, [
              isParent && h(PivotToggle, { isOpen, isPending }),
            ])
          : undefined,
      cellAttributes(column) {
        const figure = figureOf(column)
        if (!figure) return { role: 'rowheader' }
        return { 'data-total': figure.total, ...(props.colorScale && tint(row, column.field, figure)) }
      },
      cellContent: (column) =>
        !hasCells && figureOf(column)?.path.length ? h('span', { class: 'wn-grid-skeleton' }) : undefined,
    }
  }

  return {
    gridAttributes: () => ({ 'data-pivot': '' }),
    decorateRow: ({ row }) => row && decorate(row as PivotNode),
    headerAttributes: (column) => ({ 'data-total': figureOf(column)?.total }),
    spanAttributes: ({ group }) => ({ 'aria-expanded': (group as HeaderLayout | undefined)?.isOpen }),
  }
}
