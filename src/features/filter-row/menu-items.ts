import { filterIcon } from '../../components/icon/paths'
import { closeIcon } from '../../components/icon/tool-paths'
import type { GridColumn } from '../../grid-core/columns/column-types'
import type { Grid } from '../../grid-core/context'
import type { MenuAction, MenuTarget } from '../../grid-core/feature'
import { editorRule } from '../../grid-core/filtering/editor-rule'
import { filterMenuMessages } from '../../locale/en/options'
import { queriedCellReader } from '../../query/cells'
import { findCondition } from '../../query/conditions'
import { itemsOf } from '../../query/items'
import type { FilterRule, Json, QueryOptions } from '../../query/types'
import { spell, valueReader } from '../../query/values'

/** The rule that keeps the rows with the same value as this one, or with all its tags. */
function ruleFor(column: GridColumn, row: object, options: QueryOptions<object>): FilterRule {
  const { dataType, multiple, filters } = column
  const cell = queriedCellReader(column, options)(row)
  const read = valueReader(column, options)
  const values = (multiple ? itemsOf(cell) : [cell]).flatMap((raw) => {
    const value = read(raw)
    return value === null ? [] : spell(value, dataType)
  })
  function usual(): [condition: string, value?: Json] {
    if (!values.length) return ['empty']
    if (multiple) return [values.length > 1 ? 'hasAll' : 'hasAny', values]
    if (dataType === 'boolean') return [String(values[0])]
    return [dataType === 'time' ? 'at' : 'equals', values[0]]
  }
  const [condition, value] = usual()
  // `filters` may have left that condition out, or given its name another meaning. A list is always there.
  return findCondition(column, condition) && !filters?.add?.some(({ name }) => name === condition)
    ? editorRule(column, condition, value)
    : editorRule(column, 'in', values.length ? values : [null])
}

export default function filterMenuItems(grid: Grid, { column, key, row }: MenuTarget): MenuAction[] {
  if (!column?.filterable) return []
  const { filtering, columns } = grid
  const t = grid.translate(filterMenuMessages)
  const clear: MenuAction = {
    id: 'clearColumnFilter',
    label: t('menuClearColumnFilter'),
    icon: closeIcon,
    disabled: !filtering.columnFilter(column.field).operands.length,
    run: () => filtering.setColumnFilter(column.field, null),
  }
  if (!row) return [clear]
  const byValue: MenuAction = {
    id: 'filterByValue',
    label: t('menuFilterByValue'),
    icon: filterIcon,
    run: () =>
      filtering.setColumnFilter(
        column.field,
        ruleFor(column, grid.presentRow(key, row), columns.options.value),
      ),
  }
  return [byValue, clear]
}
