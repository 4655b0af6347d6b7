import { computed } from 'vue'
import type { Key } from '../../query/types'
import type { GridCore } from '../context'
import type { DrawnRow, KeyedRow } from '../feature'
import type { RowPlace, Section } from './use-sections'

/** The rows of data in each section: the pipeline's in the body, and those that features fix above and below it. */
export interface ShownRows {
  count(section: 'top' | 'body' | 'bottom'): number
  rowAt(section: Section, index: number): object | undefined
  keyAt(section: Section, index: number): Key | undefined
  at(place: RowPlace): DrawnRow
  isFixed(key: Key): boolean
  /** Whether a row is one of the source's, and not one that a later step has put after them. */
  isFromSource(place: RowPlace): boolean
}

export function useShownRows({ source, rows, features }: GridCore): ShownRows {
  const fixedOn = (side: 'top' | 'bottom'): KeyedRow[] =>
    features.all('fixedRows').flatMap((rowsOn) => rowsOn(side))
  const fixed = { top: computed(() => fixedOn('top')), bottom: computed(() => fixedOn('bottom')) }
  const fixedAt = (section: Section, index: number): KeyedRow | undefined =>
    section === 'top' || section === 'bottom' ? fixed[section].value[index] : undefined

  const rowAt: ShownRows['rowAt'] = (section, index) =>
    section === 'body' ? rows.value.rowAt(index) : fixedAt(section, index)?.row
  const keyAt: ShownRows['keyAt'] = (section, index) =>
    section === 'body' ? rows.value.keyAt(index) : fixedAt(section, index)?.key

  return {
    count: (section) => (section === 'body' ? rows.value.count : fixed[section].value.length),
    rowAt,
    keyAt,
    at: ({ section, index }) => ({ section, index, key: keyAt(section, index), row: rowAt(section, index) }),
    isFixed: (key) => [...fixed.top.value, ...fixed.bottom.value].some((one) => one.key === key),
    isFromSource: ({ section, index }) => section === 'body' && index < source.value.count,
  }
}
