import { shallowRef, watch, type Ref } from 'vue'
import { useBrowserKnown } from '../../composables/environment'
import { usePaced } from '../../composables/use-paced'
import type { Grid } from '../../grid-core/context'
import { checkedInFull } from '../../grid-core/rows/check-keys'
import type { Key } from '../../query/types'
import { runSliced, inChunks, type Work } from '../../query/work'

/** The rows that there are, whatever the filter. Undefined when some are only on a server. */
export function everyRow({ source: rows, query }: Grid): readonly object[] | undefined {
  const { partial, unfiltered, total = Infinity, count, rowAt, stale } = rows.value
  if (!partial) return unfiltered
  if (query.value.filter || stale || count < total || total > checkedInFull) return undefined
  const held = Array.from({ length: count }, (_, index) => rowAt(index))
  return held.every((row) => !!row) ? held : undefined
}

/** A whole number past 2⁵³ is spelled as text, also among keys that are numbers otherwise. */
export const isLong = (key: Key | undefined): boolean =>
  typeof key === 'string' && Math.abs(+key) > Number.MAX_SAFE_INTEGER

/** Tells the keys that a row on the server may have: those of a type that the first rows have, or one that was ticked. */
export function possibleKeyTest({ columns, keyOf }: Grid, tickedTypes: Set<string>): (key: Key) => boolean {
  const seen = columns.sampleRows().slice(0, 100).filter(Boolean).map(keyOf)
  if (seen.every(isLong)) return () => true
  const types = new Set(seen.map((key) => (isLong(key) ? undefined : typeof key)))
  return (key) => types.has(typeof key) || tickedTypes.has(typeof key) || isLong(key)
}

/**
 * The number of rows that have one of some keys, which is less than their number when the app holds keys of rows that
 * are not there. While a large array is searched, as many keys are taken to be without a row as were before.
 */
export function useRowCount(
  grid: Grid,
  keys: Readonly<Ref<ReadonlySet<Key>>>,
  tickedTypes: Set<string>,
): () => number {
  const { rows, addedKeys, keyOf } = grid
  const browserKnown = useBrowserKnown()
  const absent = shallowRef(0)
  const data = usePaced(grid.host.props, () => ({ version: rows.value.version, among: everyRow(grid) }))

  function* countAbsent(wanted: ReadonlySet<Key>, among: readonly object[], added: Key[]): Work<number> {
    let left = wanted.size - added.length
    for (const steps of inChunks(among.length, (start, end) => {
      for (let index = start; index < end; index++) if (wanted.has(keyOf(among[index])!)) left--
    })) {
      if (left <= 0) return 0
      yield steps
    }
    return left
  }

  watch(
    () => {
      const wanted = keys.value
      if (!wanted.size) return undefined
      const added = [...addedKeys.value].filter((key) => wanted.has(key))
      return { wanted, added, among: data.value.among, isPossible: possibleKeyTest(grid, tickedTypes) }
    },
    (now, _, onCleanup) => {
      if (!now) return void (absent.value = 0)
      const { wanted, added, among, isPossible } = now
      const onDone = (count: number): unknown => (absent.value = count)
      if (!among) return onDone([...wanted].filter((key) => !isPossible(key) && !added.includes(key)).length)
      const sliceMs = among.length > checkedInFull && browserKnown.value ? undefined : Infinity
      // A key that cannot be read is reported by the source of rows.
      onCleanup(runSliced(countAbsent(wanted, among, added), { sliceMs, onDone, onError() {} }))
    },
    { immediate: true },
  )
  return () => Math.max(0, keys.value.size - absent.value)
}
