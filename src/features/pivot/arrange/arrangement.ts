// What a gesture makes of an arrangement. Nothing here changes its arguments.
import type { GridColumn } from '../../../grid-core/columns/column-types'
import { holdsDates } from '../../../grid-core/columns/group-text'
import type { GroupRule, Measure } from '../../../query/aggregate/types'
import { cloneJson } from '../../../query/json'
import { isNumeric } from '../../../query/values'
import type { Pivot, PivotAxis, PivotValue } from '../types'

export type AreaName = 'fields' | keyof Pivot

export type RuleChip = { area: PivotAxis; entry: GroupRule }
export type ValueChip = { area: 'values'; entry: PivotValue }
export type FieldChip = RuleChip | ValueChip | { area: 'fields'; entry: { field: string } }

/** An arrangement, and the chip in it that a gesture ends on. */
export interface Change {
  pivot: Pivot
  chip: FieldChip
}

export const placedAreas = ['rows', 'columns', 'values'] as const
export const shares = [undefined, 'total', 'row', 'column'] as const

/** Differs between areas, since a field stays among the fields wherever else it is. */
export function idOf({ area, entry }: FieldChip): string {
  const { field, bucket, summary, share } = entry as GroupRule & PivotValue
  return JSON.stringify([area, field, bucket, summary, share])
}

export const chipsIn = (pivot: Pivot, area: keyof Pivot): FieldChip[] =>
  area === 'values'
    ? pivot.values.map((entry) => ({ area, entry }))
    : pivot[area].map((entry) => ({ area, entry }))

export const indexOf = (pivot: Pivot, chip: FieldChip): number =>
  chip.area === 'fields' ? -1 : chipsIn(pivot, chip.area).map(idOf).indexOf(idOf(chip))

export function withoutChip(pivot: Pivot, chip: FieldChip): Pivot {
  if (chip.area === 'fields') return pivot
  const index = indexOf(pivot, chip)
  return { ...pivot, [chip.area]: pivot[chip.area].filter((_, at) => at !== index) }
}

function withChip(pivot: Pivot, chip: RuleChip | ValueChip, index: number): Change {
  const entries = [...pivot[chip.area]]
  entries.splice(index, 0, chip.entry)
  return { pivot: { ...pivot, [chip.area]: entries }, chip }
}

/** Gives a chip other settings. One that is undefined is taken away. */
export function changeChip<Chip extends RuleChip | ValueChip>(
  pivot: Pivot,
  chip: Chip,
  settings: Partial<Chip['entry']>,
): Change {
  // A setting that is undefined is taken away.
  const changed: Chip = { ...chip, entry: cloneJson({ ...chip.entry, ...settings }) }
  return withChip(withoutChip(pivot, chip), changed, indexOf(pivot, chip))
}

export const hasRule = (pivot: Pivot, { field, bucket }: GroupRule): boolean =>
  [...pivot.rows, ...pivot.columns].some((rule) => rule.field === field && rule.bucket === bucket)

export const hasValue = (pivot: Pivot, entry: PivotValue): boolean =>
  indexOf(pivot, { area: 'values', entry }) >= 0

export const holdsAmounts = ({ dataType, options, multiple }: GridColumn): boolean =>
  isNumeric(dataType) && !options && !multiple

export function summariesFor(column: GridColumn): Measure['summary'][] {
  if (holdsAmounts(column)) return ['sum', 'average', 'min', 'max', 'count', 'distinct']
  return holdsDates(column) && !column.multiple ? ['count', 'distinct', 'min', 'max'] : ['count', 'distinct']
}

/** The latest date, for one, is no part of a whole. */
export const canShare = (column: GridColumn, summary: Measure['summary']): boolean =>
  holdsAmounts(column) || summary === 'count' || summary === 'distinct'

/** The column's first summary that is not among the values yet. Those that its `summaries` name come first. */
function nextValue(pivot: Pivot, column: GridColumn): PivotValue | undefined {
  const { field, summaries: named = [] } = column
  const offered = summariesFor(column)
  const summaries = [...named.flatMap((name) => offered.filter((one) => one === name)), ...offered]
  return shares
    .flatMap((share) => summaries.map((summary) => ({ field, summary, ...(share && { share }) })))
    .find((value) => !hasValue(pivot, value) && (!value.share || canShare(column, value.summary)))
}

/** Dates come by year, and by a shorter period each further time. */
function nextRule(pivot: Pivot, column: GridColumn): GroupRule | undefined {
  const { field } = column
  if (!holdsDates(column)) return { field }
  return (['year', 'month', 'day', 'quarter'] as const)
    .map((bucket) => ({ field, bucket }))
    .find((rule) => !hasRule(pivot, rule))
}

/**
 * Takes a chip to an area, at an index or else last. A field is copied from the fields, and leaves the arrangement when
 * it goes back to them. Undefined when the area cannot take it.
 */
export function moveChip(
  pivot: Pivot,
  chip: FieldChip,
  column: GridColumn,
  area: AreaName,
  index = Infinity,
): Change | undefined {
  const rest = withoutChip(pivot, chip)
  if (area === 'fields') return { pivot: rest, chip: { area, entry: { field: column.field } } }
  if (area === 'values') {
    const entry = chip.area === 'values' ? chip.entry : nextValue(rest, column)
    return entry && withChip(rest, { area, entry }, index)
  }
  if (chip.area === 'rows' || chip.area === 'columns')
    return withChip(rest, { area, entry: chip.entry }, index)
  const entry = column.multiple ? undefined : nextRule(rest, column)
  if (!entry) return undefined
  // Rows are grouped by the same thing only once, so the chip that does it already comes over.
  for (const axis of ['rows', 'columns'] as const) {
    const at = indexOf(rest, { area: axis, entry })
    const place = axis === area && at < index ? index - 1 : index
    if (at >= 0) return moveChip(rest, { area: axis, entry: rest[axis][at] }, column, area, place)
  }
  return withChip(rest, { area, entry }, index)
}
