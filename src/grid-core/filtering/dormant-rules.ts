import { fieldReader } from '../../query/fields'
import { checkRule } from '../../query/rules'
import type { FilterGroup, FilterRule, QueryColumn, SortRule } from '../../query/types'
import type { GridColumn } from '../columns/column-types'
import type { GridColumns } from '../columns/use-columns'

export type Rule = FilterRule | SortRule

/** A rule is dormant while its column is away, or has another type: it stays stored, and has no effect. */
export interface DormantRules {
  has(rule: Rule): boolean
  /** Takes a field for that of a column which may come later, and not for a typing mistake. */
  expect(field: string): void
}

/** A tree or a list of rules without some of them. What is malformed stays, for the check to report. */
export function withoutRules<T extends FilterGroup | Rule[]>(from: T, isLeftOut: (rule: Rule) => boolean): T {
  const keep = (nodes: (FilterGroup & Rule)[]): unknown[] =>
    nodes.flatMap((node) => {
      if (!node?.operands?.length) return typeof node?.field === 'string' && isLeftOut(node) ? [] : [node]
      return [withoutRules<FilterGroup>(node, isLeftOut)].filter((group) => group.operands.length)
    })
  if (Array.isArray(from)) return keep(from as (FilterGroup & Rule)[]) as T
  return Array.isArray(from?.operands)
    ? { ...from, operands: keep(from.operands as (FilterGroup & Rule)[]) }
    : from
}

function suits(rule: Rule, column: QueryColumn): boolean {
  try {
    return !('condition' in rule) || !!checkRule(rule, { columns: [column] })
  } catch {
    return false
  }
}

interface ColumnHistory {
  latest: GridColumn[]
  /** The columns before those. */
  seen: Map<string, QueryColumn>
}

const byGrid = /* @__PURE__ */ new WeakMap<GridColumns, ColumnHistory>()

/** Call it whenever the columns change, since it tells a column that has gone by having seen it. */
export function dormantRules(columns: GridColumns): DormantRules {
  const { latest, seen }: ColumnHistory = byGrid.get(columns) ?? { latest: [], seen: new Map() }
  byGrid.set(columns, { latest: columns.all.value, seen })
  const remember = (column: QueryColumn): void => void seen.set(JSON.stringify(column), column)
  if (latest !== columns.all.value) {
    for (const { field, dataType, multiple, filters, typeUnknown } of latest)
      if (!typeUnknown) remember({ field, dataType, multiple, filters })
  }
  return {
    expect: (field) => remember({ field }),
    has(rule) {
      const { field } = rule
      const column = columns.find(field)
      if (column && suits(rule, column)) return false
      // Until rows arrive to tell the columns or their types from, nothing can be called a mistake.
      const rows = columns.sampleRows()
      if (column ? column.typeUnknown : !rows.length) return true
      if (!column && rows.slice(0, 100).some((row) => fieldReader(field)(row) !== undefined))
        remember({ field })
      return [...seen.values()].some((old) => old.field === field && (!column || suits(rule, old)))
    },
  }
}
