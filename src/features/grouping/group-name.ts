import type { GridColumn } from '../../grid-core/columns/column-types'
import { keyText } from '../../grid-core/columns/group-text'
import type { GroupPath } from '../../query/aggregate/layout-types'
import type { Grouping } from './context'

/** A group's column and the text of its key. The column may have gone while the group is still drawn. */
export function nameOfGroup(grouping: Grouping, path: GroupPath): { column?: GridColumn; text: string } {
  const rule = grouping.source()?.all.rules[path.length - 1]
  const column = rule && grouping.grid.columns.find(rule.field)
  const key = path[path.length - 1]
  return { column, text: column ? keyText(grouping.grid, column, rule, key) : String(key ?? '') }
}
