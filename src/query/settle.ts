import { valuesIn } from './items'
import { dateReadings, numberReadings, type Spelling } from './spelling'
import { day } from './time-zone'
import type { QueryColumn } from './types'
import { isNumeric, momentOf } from './values'

/** Whether a column, as the app gave it, settles its spelling from its cells. */
export function settlesSpelling({ dataType = 'string', parse }: QueryColumn): boolean {
  return dataType !== 'string' && !parse
}

/** What a sample shows. What it leaves open stays as it was `before`, since an edit or a filter can take the proof away. */
export function spellingOf(sample: readonly unknown[], column: QueryColumn, before?: Spelling): Spelling {
  const isNumber = isNumeric(column.dataType)
  const shown = [false, false]
  let ambiguous = false
  let utcDays: boolean | undefined
  for (const raw of valuesIn(sample, column)) {
    const [first, second] = typeof raw === 'string' ? (isNumber ? numberReadings : dateReadings)(raw) : []
    if (first && second) ambiguous ||= first !== second
    else if (first || second) shown[first ? 0 : 1] = true
    const moment = !isNumber && (momentOf(raw) ?? first ?? second)
    if (typeof moment === 'object' && moment.offset !== undefined)
      utcDays = utcDays !== false && (moment.wall - moment.offset) % day === 0
  }
  const conventions = ([0, 1] as const).filter((convention) => shown[convention])
  return {
    conventions: conventions.length || !before ? conventions : before.conventions,
    ambiguous,
    // One new row with a time of day must not move all the others to the day before.
    utcDays: before?.utcDays ?? utcDays,
  }
}
