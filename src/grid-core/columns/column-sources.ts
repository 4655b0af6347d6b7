import type { DeclaredColumn } from '../host'
import type { ColumnEntry, ColumnGroup } from './column-types'

/** A column as the app gave it, in `columns` or as a `WnColumn`. */
export type ColumnSource = Pick<DeclaredColumn, 'definition'> & Partial<DeclaredColumn>

export function flattenColumns(
  entries: readonly ColumnEntry<object>[],
  groups: ColumnGroup[] = [],
): ColumnSource[] {
  return entries.flatMap((entry) =>
    'children' in entry ? flattenColumns(entry.children, [...groups, entry]) : { definition: entry, groups },
  )
}
