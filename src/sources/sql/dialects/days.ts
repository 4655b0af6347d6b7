// For a database in which only a day that is stored with a time needs other SQL than its `dataType` suggests.
import type { SqlBuilder } from '../builder'
import type { SqlColumn } from '../types'
import type { Inspection, Storage } from './dialect'

interface DaySyntax {
  /** Selects one row, with the name of each column's type as `wn_0`, `wn_1` and so on. */
  selectTypes(columns: SqlColumn[], sql: SqlBuilder): string
  /** Among the types whose names start with `datetime` or `timestamp`, the one that holds instants. */
  instantType: string
  /** An instant as the clocks of the source's zone show it. */
  inZone(ref: string, sql: SqlBuilder): string
}

const daysAmong = (columns: readonly SqlColumn[]): SqlColumn[] =>
  columns.filter(({ dataType, multiple }) => dataType === 'date' && !multiple)

export const dayInspection = ({ selectTypes, instantType, inZone }: DaySyntax): Inspection => ({
  select(sql) {
    const days = daysAmong(sql.options.columns)
    return days.length ? sql.finish(selectTypes(days, sql)) : undefined
  },
  read: ([record], columns) =>
    new Map(
      daysAmong(columns).flatMap(({ field }, i): [string, Storage][] => {
        const type = String(record?.[`wn_${i}`]).toLowerCase()
        if (!/^(datetime|timestamp)/.test(type)) return []
        const isInstant = type === instantType
        return [
          [field, { type, hasTime: true, isInstant, isNotNull: false, sortsAsText: false, isForeign: false }],
        ]
      }),
    ),
  cell: (ref, _, { isInstant }, sql) => `CAST(${isInstant ? inZone(ref, sql) : ref} AS DATE)`,
})
