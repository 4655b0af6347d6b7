import { isAllowed } from '../../../composables/cancellable'
import { inlineStep } from '../../../composables/direction'
import { headerAt } from '../../../grid-core/columns/header-span'
import type { Grid } from '../../../grid-core/context'
import type { Contributions } from '../../../grid-core/feature'
import { isActivation, used } from '../../../grid-core/keys'
import type { CellPlace } from '../../../grid-core/layout/use-cell-focus'
import { cloneJson } from '../../../query/json'
import type { PivotNode } from '../model/table'
import { cellFilter, type PivotModel } from '../use-model'
import { canOpen } from './decorate'
import type { HeaderLayout } from './layout'
import { figureOf, type TableColumns } from './use-columns'

/** Opening and closing groups, and drilling through, by pointer and by keys. */
export function gestures(model: PivotModel, grid: Grid, { cellAt }: TableColumns): Contributions {
  const { table, labels, methods } = model
  const { shown, viewport, focus } = grid
  const rowAt = ({ section, index }: CellPlace) => shown.rowAt(section, index) as PivotNode | undefined

  function toggleColumns(place: CellPlace): boolean {
    const span = headerAt(grid, place)
    const { path, isOpen } = (span?.group ?? {}) as Partial<HeaderLayout>
    if (!span || !path) return false
    // The columns inside are about to go, and the focus and the view must stay with the group.
    if (isOpen) void focus.moveTo({ ...place, column: span.first })
    return used(methods.toggle('columns', path))
  }

  function toggleRow(place: CellPlace): boolean {
    const row = rowAt(place)
    return !!row && place.column === 0 && canOpen(model, row) && used(methods.toggle('rows', row.path))
  }

  /** The arrows of a tree, in the column of the rows' headers. */
  function stepInTree(step: number, place: CellPlace): boolean {
    const row = rowAt(place)
    if (!step || !row?.parent || place.column !== 0) return false
    if (canOpen(model, row) && model.wantsOpen('rows', row.path) !== step > 0) return toggleRow(place)
    const index = step < 0 ? (table.value?.lines.indexOf(row.parent) ?? -1) : -1
    return index >= 0 && used(focus.moveTo({ ...place, index }))
  }

  function drillThrough(originalEvent: MouseEvent | KeyboardEvent, place: CellPlace): boolean {
    const row = rowAt(place)
    if (!row || !table.value) return false
    const figure = figureOf(viewport.columnAt(place.column))
    const count = figure ? cellAt(row, figure)?.count : row.count
    if (!count) return false
    const { spec, options } = table.value
    const cell = { row: row.path, column: figure?.path ?? [], value: figure?.value }
    const filter = cellFilter(spec, cell.row, cell.column, options)
    const detail = { ...cloneJson({ ...cell, filter }), count, originalEvent }
    if (!isAllowed((event) => model.emit('drillThrough', event), detail)) return true
    const keys = [
      ...cell.row.map((_, level) => labels.key(spec.pivot.rows, cell.row, level)),
      ...cell.column.map((_, level) => labels.key(spec.pivot.columns, cell.column, level)),
    ]
    model.drill.value = { title: keys.join(' · ') || labels.t('pivotGrandTotal'), filter }
    return true
  }

  return {
    onClick: (_, place) => toggleColumns(place) || toggleRow(place),
    onDblclick(event, place) {
      const row = rowAt(place)
      return (row && place.column === 0 && canOpen(model, row)) || drillThrough(event, place)
    },
    onKeydown(event, place) {
      if (event.altKey || event.ctrlKey || event.metaKey || event.shiftKey) return false
      if (!isActivation(event)) return stepInTree(inlineStep(event.key, viewport.isRtl()), place)
      return toggleColumns(place) || toggleRow(place) || (event.key === 'Enter' && drillThrough(event, place))
    },
  }
}
