// JavaScript engines make `row[key]` fast only at a place in the code that always sees the same key. So the first
// fields that are read each get a place of their own, which saves a third of the time of a pass over the rows.
import type { QueryColumn } from './types'

type Fields = Record<string, unknown> | null | undefined

/** The key under which a row holds a column's cell, and the place in the code that reads it. */
export interface PlainField {
  key: string
  place: number
}

const ownPlaces = 7

function placeAmong(keys: string[], key: string): number {
  if (keys.length < ownPlaces && !keys.includes(key)) keys.push(key)
  return keys.indexOf(key)
}

const placed = { key: [] as string[], number: [] as string[] }

/** Undefined when reading a cell takes more than its key. */
export function plainField(
  { field, value, parse }: QueryColumn,
  use: keyof typeof placed,
): PlainField | undefined {
  if (value || parse || field.includes('.') || field in Object.prototype) return undefined
  return { key: field, place: placeAmong(placed[use], field) }
}

// prettier-ignore
export function keyCell(row: unknown, key: string, place: number): unknown {
  switch (place) {
    case 0: return (row as Fields)?.[key]
    case 1: return (row as Fields)?.[key]
    case 2: return (row as Fields)?.[key]
    case 3: return (row as Fields)?.[key]
    case 4: return (row as Fields)?.[key]
    case 5: return (row as Fields)?.[key]
    case 6: return (row as Fields)?.[key]
    default: return (row as Fields)?.[key]
  }
}

/** Apart from `keyCell`, because a function that also returns text has to allocate each fraction that it returns. */
// prettier-ignore
export function numberCell(row: unknown, key: string, place: number): unknown {
  switch (place) {
    case 0: return (row as Fields)?.[key]
    case 1: return (row as Fields)?.[key]
    case 2: return (row as Fields)?.[key]
    case 3: return (row as Fields)?.[key]
    case 4: return (row as Fields)?.[key]
    case 5: return (row as Fields)?.[key]
    case 6: return (row as Fields)?.[key]
    default: return (row as Fields)?.[key]
  }
}
