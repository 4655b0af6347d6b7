// What a chip's menu offers.
import type { GridColumn } from '../../grid-core/columns/column-types'
import { bucketName, bucketsFor, ruleName } from '../../grid-core/columns/group-text'
import { summariesOf, type SummaryLine } from '../../grid-core/columns/summary-lines'
import { contextMenuMessages } from '../../locale/en/context-menu'
import type { GroupRule, Measure } from '../../query/aggregate/types'
import { sameJson } from '../../query/json'
import type { Grouping } from './context'
import { levelItems } from './menu-items'
import { makeSameGroups } from './store'
import type { GroupActions } from './use-group-actions'

export interface Choice {
  label: string
  /** Undefined for a command. */
  isChosen?: boolean
  run(): unknown
}

function ordersFor(
  { grid, t }: Grouping,
  rule: GroupRule,
  linesOf: (column: GridColumn) => SummaryLine[],
): { label: string; sortBy?: Measure }[] {
  const { columns, host } = grid
  // A key is never blank, so the count of keys is the count of rows.
  const [key = ''] = [host.props.primaryKey ?? []].flat()
  const counted = columns.find(key)?.path ? key : rule.field
  const totals = columns.all.value
    .filter(({ path }) => path || !host.props.remote)
    .flatMap((column) =>
      summariesOf(column).flatMap((summary, line) => {
        if (typeof summary !== 'string' || (summary === 'count' && column.field === counted)) return []
        const label = t('groupingSortByTotal', {
          column: column.header,
          summary: linesOf(column)[line].label,
        })
        return { label, sortBy: { field: column.field, summary } }
      }),
    )
  return [
    { label: t('groupingSortByValue') },
    { label: t('groupingSortByCount'), sortBy: { field: counted, summary: 'count' } },
    ...totals,
  ]
}

/** The sections of the menu. */
export function ruleChoices(
  grouping: Grouping,
  actions: GroupActions,
  rule: GroupRule,
  linesOf: (column: GridColumn) => SummaryLine[],
): Choice[][] {
  const { grid, rules, t } = grouping
  const column = grid.columns.find(rule.field)
  if (!column) return []
  const sortText = grid.translate(contextMenuMessages)
  const level = rules.value.findIndex((other) => makeSameGroups(other, rule)) + 1
  const isFree = (bucket: GroupRule['bucket']): boolean =>
    bucket === rule.bucket || !rules.value.some((other) => makeSameGroups(other, { ...rule, bucket }))
  const sections: Choice[][] = [
    bucketsFor(grid, rule, column)
      .filter(isFree)
      .map((bucket) => ({
        label: bucketName(grid, column, bucket),
        isChosen: bucket === rule.bucket,
        run: () => actions.replace(rule, { bucket }),
      })),
    (['asc', 'desc'] as const).map((direction) => ({
      label: sortText(direction === 'asc' ? 'menuSortAscending' : 'menuSortDescending'),
      isChosen: direction === (rule.direction ?? 'asc'),
      run: () => actions.replace(rule, { direction }),
    })),
    ordersFor(grouping, rule, linesOf).map(({ label, sortBy }) => ({
      label,
      isChosen: sameJson(sortBy, rule.sortBy),
      run: () => actions.replace(rule, { sortBy }),
    })),
    [
      ...levelItems(grouping, actions, level),
      { label: t('groupingRemove'), run: () => actions.remove((other) => makeSameGroups(other, rule)) },
    ],
  ]
  return sections.filter(({ length }) => length)
}

/** The columns that can still be grouped by. */
export function columnChoices(grouping: Grouping, actions: GroupActions): Choice[][] {
  const choices = grouping.grid.columns.all.value.flatMap((column) => {
    const rule = actions.ruleFor(column)
    return rule ? { label: ruleName(grouping.grid, rule), run: () => actions.add(rule) } : []
  })
  return [choices]
}
