import { hashOf } from '../../query/hash'
import type { Key } from '../../query/types'

/** The id of each key's row. */
export interface KeyTable {
  get(key: Key): number | undefined
  /** For a key that is not there. */
  add(key: Key, id: number): void
  /** For a key that is there, with that id. */
  delete(key: Key, id: number): void
}

/**
 * A hash table in one typed array. A `Map` of a million keys holds up the page each time it grows, and gives the
 * garbage collector as much to trace as the rows do. It keeps no key: `keyOfId` reads that from the row.
 */
export function createKeyTable(capacity: number, keyOfId: (id: number) => Key | undefined): KeyTable {
  let bits = Math.max(4, Math.ceil(Math.log2(capacity * 1.6 + 1)))
  /** Pairs of an id plus one, so that 0 is a free place, and a hash. */
  let table = new Uint32Array(2 << bits)
  let size = 0

  const homeOf = (hash: number): number => (hash >>> (32 - bits)) << 1
  const after = (place: number): number => (place + 2) & (table.length - 1)

  function put(entry: number, hash: number): void {
    let place = homeOf(hash)
    while (table[place]) place = after(place)
    table[place] = entry
    table[place + 1] = hash
  }

  function grow(): void {
    const old = table
    table = new Uint32Array(2 << ++bits)
    for (let place = 0; place < old.length; place += 2) if (old[place]) put(old[place], old[place + 1])
  }

  return {
    get(key) {
      const hash = hashOf(key) >>> 0
      for (let place = homeOf(hash); table[place]; place = after(place)) {
        if (table[place + 1] === hash && keyOfId(table[place] - 1) === key) return table[place] - 1
      }
    },
    add(key, id) {
      if (++size > 0.75 * (1 << bits)) grow()
      put(id + 1, hashOf(key))
    },
    delete(key, id) {
      let free = homeOf(hashOf(key))
      while (table[free] !== id + 1) free = after(free)
      // Later entries move up, unless that would put them before their home, so that no search ends too soon.
      const mask = table.length - 1
      for (let place = after(free); table[place]; place = after(place)) {
        if (((place - homeOf(table[place + 1])) & mask) < ((place - free) & mask)) continue
        table.copyWithin(free, place, place + 2)
        free = place
      }
      table[free] = 0
      size--
    },
  }
}
