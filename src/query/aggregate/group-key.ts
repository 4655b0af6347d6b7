import { queriedCellReader } from '../cells'
import { columnOf } from '../rules'
import { compareNumbers } from '../sort/sort-keys'
import { textComparer, textFolder } from '../text'
import { day, floorTo, second, timeZoneOf } from '../time-zone'
import type { DataType, Json, QueryColumn, QueryOptions } from '../types'
import { isRuleValue, isTemporal, spell, typeReader, valueReader, type Comparable } from '../values'
import { numberRanges, periodStart } from './buckets'
import type { GroupRule } from './types'

export type Value = Comparable | null

/** The values of one type, as keys and figures. */
export interface KeyType {
  isText: boolean
  /** Ascending, and 0 only for the same value. */
  compare(a: Value, b: Value): number
  spell(value: Value): Json
  /** The inverse of `spell`. Undefined for what is no value of the type. */
  parse(key: Json): Value | undefined
}

/** A key is read in two steps, so that the dearer one runs once for each different value and not for each row. */
export interface KeyReader {
  column: QueryColumn
  type: KeyType
  cellOf(row: unknown): unknown
  /** Cells that give the same value here have the same key. */
  coarse(cell: unknown): Value
  fine(coarse: Comparable): Comparable
  /** Given a value of its own as a cell, `coarse` gives it back. */
  keepsValues: boolean
}

export function keyType(dataType: DataType, { locale, timeZone }: QueryOptions): KeyType {
  const isText = dataType === 'string'
  const collate = isText ? textComparer(locale) : undefined
  const read = typeReader(dataType, timeZone)
  return {
    isText,
    compare(a, b) {
      if (a === b) return 0
      // Texts that the collator takes for equal are still different values to a filter.
      return (
        (collate && a !== null && b !== null && collate(a as string, b as string)) || compareNumbers(a, b)
      )
    },
    spell: (value) => (value === null ? null : spell(value, dataType)),
    parse: (key) => (key === null ? null : isRuleValue(key, dataType) ? (read(key) ?? undefined) : undefined),
  }
}

const same = (value: Comparable): Comparable => value

export function keyReader({ field, bucket }: GroupRule, options: QueryOptions): KeyReader {
  const given = columnOf(field, options)
  // A column whose sample is all blank has no type.
  const dataType = given.dataType ?? (!bucket ? 'string' : typeof bucket === 'number' ? 'number' : 'date')
  const column = { ...given, dataType }
  const toValue = valueReader(column, options)
  const reader: KeyReader = {
    column,
    type: keyType(typeof bucket === 'string' ? 'date' : dataType, options),
    cellOf: queriedCellReader(column, options),
    coarse: toValue,
    fine: same,
    keepsValues: !bucket && !isTemporal(dataType),
  }
  function roundBy(round: (value: number) => Comparable): void {
    reader.coarse = (cell) => {
      const value = toValue(cell)
      return value === null ? null : round(value as number)
    }
  }

  if (typeof bucket === 'number') {
    const { indexOf, startOf } = numberRanges(bucket)
    roundBy((value) => {
      const index = indexOf(value)
      return Number.isNaN(index) ? value : startOf(index)
    })
  } else if (bucket) {
    const { toWall } = timeZoneOf(dataType === 'date' ? 'UTC' : options.timeZone)
    roundBy((value) => Math.floor(toWall(value) / day))
    reader.fine = (dayNumber) => periodStart((dayNumber as number) * day, bucket)
  } else if (dataType === 'dateTime' || dataType === 'time') roundBy((value) => floorTo(value, second))
  else if (dataType === 'string') reader.fine = textFolder({}) as KeyReader['fine']
  return reader
}

/** Reads the key of the group that a row falls under. */
export function groupKeyReader(rule: GroupRule, options: QueryOptions): (row: unknown) => Json {
  const { type, cellOf, coarse, fine } = keyReader(rule, options)
  return (row) => {
    const value = coarse(cellOf(row))
    return value === null ? null : type.spell(fine(value))
  }
}
