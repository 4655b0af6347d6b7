import { holdsDates, keyText, ruleName } from '../../grid-core/columns/group-text'
import type { GridCore } from '../../grid-core/context'
import type { Translate } from '../../composables/use-messages'
import { pivotMessages } from '../../locale/en/pivot'
import type { GroupRule } from '../../query/aggregate/types'
import type { Json } from '../../query/types'
import { isNumeric } from '../../query/values'
import type { TableSpec, TooManyGroups } from './model/table'
import type { PivotValue } from './types'

const summaryNames = {
  count: 'pivotCount',
  distinct: 'pivotDistinct',
  sum: 'pivotSum',
  average: 'pivotAverage',
  min: 'pivotMin',
  max: 'pivotMax',
} as const
const shareNames = {
  row: 'pivotShareOfRow',
  column: 'pivotShareOfColumn',
  total: 'pivotShareOfTotal',
} as const

export interface PivotLabels {
  t: Translate<typeof pivotMessages>
  rule(rule: GroupRule): string
  value(value: PivotValue | undefined): string
  /** The text of the key that a path has at a level: by default, its last. */
  key(rules: GroupRule[], path: readonly Json[], level?: number): string
  tooMany(error: TooManyGroups, spec: TableSpec): string
}

export function pivotLabels(source: GridCore): PivotLabels {
  const t = source.translate(pivotMessages)
  const { find } = source.columns
  return {
    t,
    rule: (rule) => ruleName(source, rule),
    value(value) {
      if (!value) return t('pivotRowCount')
      const text = t(summaryNames[value.summary], { field: ruleName(source, { field: value.field }) })
      return value.share ? t(shareNames[value.share], { value: text }) : text
    },
    key(rules, path, level = path.length - 1) {
      const column = rules[level] && find(rules[level].field)
      return column ? keyText(source, column, rules[level], path[level]) : String(path[level] ?? '')
    },
    tooMany({ axis, level }, { pivot, limits }) {
      const rule = pivot[axis][level]
      const column = find(rule.field)
      const takesBucket = column && (holdsDates(column) || (isNumeric(column.dataType) && !column.options))
      const values = { field: ruleName(source, rule), limit: limits[axis] }
      const what = t(axis === 'rows' ? 'pivotTooManyRows' : 'pivotTooManyColumns', values)
      return `${what} ${t(takesBucket ? 'pivotTryBucket' : 'pivotTryFilter')}`
    },
  }
}
