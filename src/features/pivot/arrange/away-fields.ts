import type { GridColumns } from '../../../grid-core/columns/use-columns'
import { dormantRules } from '../../../grid-core/filtering/dormant-rules'
import { savedRuleChecks } from '../../../grid-core/saved-state/lost-parts'
import type { GroupRule } from '../../../query/aggregate/types'
import { isRecord } from '../../../query/json'
import type { Pivot } from '../types'
import { placedAreas } from './arrangement'

/** A field whose column is away stays in the stored arrangement, and has no effect until the column comes back. */
export interface AwayFields {
  /** What is malformed stays, for the check to report. */
  leaveOut(given: unknown): unknown
  /** The user's new arrangement, with the fields of the stored one that the user could not see. */
  putBack(next: Pivot, stored: unknown): Pivot
  /** Takes the unknown fields of saved state for those of columns that have gone, and not for typing mistakes. */
  expect(saved: Pivot): void
}

export function awayFields(columns: GridColumns): AwayFields {
  const known = new Set<string>()

  function isAway(entry: unknown): boolean {
    const field = isRecord(entry) && entry.field
    if (typeof field !== 'string' || columns.find(field)) return false
    // With no rows the core excuses any field, but a remote pivot may never load a row.
    const hasRows = columns.sampleRows().length > 0
    return known.has(field) || (hasRows && dormantRules(columns).has({ field, direction: 'asc' }))
  }

  const present = (list: unknown): unknown =>
    Array.isArray(list)
      ? list
          .filter((entry) => !isAway(entry))
          .map((rule?: GroupRule) => (isAway(rule?.sortBy) ? { ...rule, sortBy: undefined } : rule))
      : list

  function merged<Entry>(entries: Entry[], stored: unknown): Entry[] {
    const all = [...entries]
    if (Array.isArray(stored)) stored.forEach((entry, index) => isAway(entry) && all.splice(index, 0, entry))
    return all
  }

  return {
    leaveOut(given) {
      for (const { field } of columns.all.value) known.add(field)
      return isRecord(given)
        ? Object.fromEntries(placedAreas.map((area) => [area, present(given[area])]))
        : given
    },
    putBack(next, stored) {
      const { rows, columns, values } = isRecord(stored) ? stored : next
      return {
        rows: merged(next.rows, rows),
        columns: merged(next.columns, columns),
        values: merged(next.values, values),
      }
    },
    expect({ rows, columns: across, values }) {
      const { isAbsent } = savedRuleChecks(columns)
      const rules = [...rows, ...across]
      for (const entry of [...rules, ...values, ...rules.flatMap(({ sortBy }) => sortBy ?? [])])
        if (isAbsent(entry)) known.add(entry.field)
    },
  }
}
