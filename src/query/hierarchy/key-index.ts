import type { Key } from '../types'

export interface KeyIndex {
  /** By row number. */
  keys: Key[]
  /** Gives the next row its key. Returns false if another row has it. */
  add(key: Key): boolean
  rowOf(key: Key): number | undefined
}

export function hashOf(key: Key): number {
  if (typeof key === 'number' && (key | 0) === key) return Math.imul(key, 0x9e3779b1)
  const text = String(key)
  let hash = 0
  for (let i = 0; i < text.length; i++) hash = Math.imul(hash ^ text.charCodeAt(i), 0x01000193)
  return Math.imul(hash ^ (hash >>> 15), 0x9e3779b1)
}

/** A hash table that has its size from the start. A `Map` of a million keys holds up the page each time it grows. */
export function createKeyIndex(capacity: number): KeyIndex {
  const bits = Math.ceil(Math.log2(capacity * 2 + 2))
  /** Row numbers plus one, so that 0 is a free place. */
  const table = new Uint32Array(2 ** bits)
  const keys = new Array<Key>(capacity)
  let size = 0

  function placeOf(key: Key): number {
    let place = hashOf(key) >>> (32 - bits)
    while (table[place] && keys[table[place] - 1] !== key) place = (place + 1) & (table.length - 1)
    return place
  }

  return {
    keys,
    add(key) {
      const place = placeOf(key)
      if (table[place]) return false
      keys[size] = key
      table[place] = ++size
      return true
    },
    rowOf(key) {
      const entry = table[placeOf(key)]
      return entry ? entry - 1 : undefined
    },
  }
}
