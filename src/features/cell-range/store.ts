import { cloneJson, isRecord, sameJson } from '../../query/json'
import { defineStoreFamily, type FamilyStore, type UseStore } from '../../stores/store-family'
import type { CellRange } from './types'

export interface CellRangeState {
  ranges: CellRange[]
}

export interface CellRangeActions {
  /** Throws an error that names the mistake, if these are not ranges. */
  set(ranges: readonly CellRange[]): void
}

export type CellRangeStore = FamilyStore<CellRangeState, CellRangeActions>

const isPair = (pair: unknown, isEnd: (end: unknown) => boolean): boolean =>
  pair === undefined || (Array.isArray(pair) && pair.length === 2 && pair.every(isEnd))

function faultOf(range: unknown): string | undefined {
  if (!isRecord(range)) return 'is not an object'
  // A misspelt name would otherwise select every cell.
  const unknown = Object.keys(range).find((name) => name !== 'rows' && name !== 'columns')
  if (unknown) return `has "${unknown}", and takes only \`rows\` and \`columns\``
  if (!isPair(range.rows, (end) => Number.isSafeInteger(end) && Number(end) >= 0))
    return 'needs two whole numbers from 0 as its `rows`'
  if (!isPair(range.columns, (end) => typeof end === 'string')) return 'needs two fields as its `columns`'
}

export function mistakeInRanges(ranges: unknown): Error | undefined {
  if (!Array.isArray(ranges)) return new TypeError('Cell ranges must be an array.')
  const index = ranges.findIndex(faultOf)
  return index < 0 ? undefined : new TypeError(`Cell range ${index} ${faultOf(ranges[index])}.`)
}

export const useCellRangeStore: UseStore<CellRangeStore> = /* @__PURE__ */ defineStoreFamily<
  CellRangeState,
  CellRangeActions
>('cell-range', () => ({ ranges: [] }), {
  set(ranges) {
    const mistake = mistakeInRanges(ranges)
    if (mistake) throw mistake
    if (!sameJson(ranges, this.ranges)) this.ranges = cloneJson([...ranges])
  },
})
