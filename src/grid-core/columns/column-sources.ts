import type { DeclaredColumn } from '../host'
import type { ColumnEntry, ColumnGroup, CoreColumn } from './column-types'

/** A column as the app gave it, in `columns` or as a `WnColumn`. */
export type ColumnSource = Pick<DeclaredColumn, 'definition'> & Partial<DeclaredColumn>

const inherited = ['pinned', 'hidden', 'resizable', 'movable'] as const

/** What a group sets for those of its columns that do not say otherwise. */
export type GroupDefaults = Pick<CoreColumn, (typeof inherited)[number]>

/** Puts a column in a group, around those that it is in already. */
export function inGroup<Source extends ColumnSource>(
  source: Source,
  group: ColumnGroup & GroupDefaults,
): Source {
  return {
    ...source,
    groups: [group, ...(source.groups ?? [])],
    // A getter, because the props of a component change in place.
    get definition() {
      const definition: Record<string, unknown> = { ...source.definition }
      for (const name of inherited) definition[name] ??= group[name]
      return definition
    },
  }
}

export function flattenColumns(entries: readonly ColumnEntry<object>[]): ColumnSource[] {
  return entries.flatMap((entry) =>
    'children' in entry
      ? flattenColumns(entry.children).map((source) => inGroup(source, entry))
      : { definition: entry },
  )
}
