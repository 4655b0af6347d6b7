import { changeColumns } from '../../grid-core/columns/change-columns'
import type { ColumnGroup, GridColumn } from '../../grid-core/columns/column-types'
import { unitOf, type ArrangedColumn } from '../../grid-core/columns/use-column-arrangement'
import type { Grid } from '../../grid-core/context'
import type { ColumnSetting } from '../../stores/columns'

/** A column, or a group with all its columns, as something to show, hide or pin. */
export interface Choice {
  key: string
  /** Empty for a column that has neither a header nor a field. */
  name: string
  shown: boolean | 'mixed'
  isPinned: boolean
  /** False when no column would be left. */
  canHide: boolean
  /** Those of a group that have a name. */
  children?: Choice[]
  change(setting: Omit<ColumnSetting, 'field'>): void
}

/** `members` are all the columns of one unit at `level`. */
function choiceOf(grid: Grid, members: ArrangedColumn[], level: number): Choice {
  const { arrangement } = grid
  const { column } = members[0]
  const group: ColumnGroup | undefined = column.groups[level]
  const shown = members.filter(({ hidden }) => !hidden)
  return {
    key: column.field,
    name: group ? group.header : column.header || (column.path ?? ''),
    shown: shown.length === members.length || (shown.length > 0 && 'mixed'),
    isPinned: (shown.length ? shown : members).every(({ pinned }) => pinned),
    canHide: shown.length < arrangement.visible.value.length,
    children: group && choicesAmong(grid, members, level + 1),
    change: (setting) =>
      changeColumns(
        arrangement,
        members.map((member) => ({ ...setting, field: member.column.field })),
      ),
  }
}

function choicesAmong(grid: Grid, columns: ArrangedColumn[], level: number): Choice[] {
  const units = new Map<object, ArrangedColumn[]>()
  for (const arranged of columns) {
    const unit = unitOf(arranged.column, level)
    if (!units.get(unit)?.push(arranged)) units.set(unit, [arranged])
  }
  return [...units.values()]
    .map((members) => choiceOf(grid, members, level))
    .flatMap((choice) => (choice.name ? choice : (choice.children ?? [])))
}

/** In the order of their definitions, so that pinning one does not move it from under the pointer. */
export function allChoices(grid: Grid): Choice[] {
  const arranged = new Map(grid.arrangement.all.value.map((one) => [one.column, one]))
  return choicesAmong(
    grid,
    grid.columns.all.value.flatMap((column) => arranged.get(column) ?? []),
    0,
  )
}

/** The choice of the group that a column has at a level, or else of the column. */
export function choiceAt(grid: Grid, column: GridColumn, level: number): Choice {
  const unit = unitOf(column, level)
  return choiceOf(
    grid,
    grid.arrangement.all.value.filter((other) => unitOf(other.column, level) === unit),
    level,
  )
}
