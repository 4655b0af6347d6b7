import { computed, type ComputedRef } from 'vue'
import { isServer } from '../../composables/environment'
import { guarded } from '../../query/fields'
import { sampleOf } from '../../query/infer'
import { sameJson } from '../../query/json'
import { readText } from '../../query/values'

type CellFunction = { call(first: unknown, row?: unknown): unknown }['call']

/** `argumentOf` gives what the function is called with for a row. */
export type Lasting = <Given extends CellFunction>(
  id: string,
  given: Given,
  argumentOf?: (row: object) => unknown,
) => Given

const isSame = (a: unknown, b: unknown): boolean =>
  readText(a) === readText(b) && (typeof a !== 'object' || sameJson(a, b))

/**
 * An inline function is a new one on every render of the app, which must not run the query again. This gives a stand-in
 * that calls the latest, and that is replaced only when the function's code changes, or its results for a sample of the
 * rows, or some reactive state that it reads.
 */
export function useLasting(sampleRows: () => readonly object[]): Lasting {
  const entries = new Map<string, { latest: CellFunction; standIn: ComputedRef<CellFunction> }>()
  return (id, given, argumentOf = (row) => row) => {
    const resultsOf = (call: CellFunction): unknown[] =>
      sampleOf(sampleRows()).map(guarded((row) => call(argumentOf(row as object), row)))
    function agreesWith(old: CellFunction): boolean {
      if (String(old) !== String(given)) return false
      const results = resultsOf(old)
      return resultsOf(given).every((result, i) => isSame(result, results[i]))
    }
    const old = entries.get(id)
    const entry: NonNullable<typeof old> =
      old && (old.latest === given || agreesWith(old.latest))
        ? old
        : {
            latest: given,
            standIn: computed((before) => {
              // A server works a computed value out again whenever anything has changed.
              if (before && isServer()) return before
              resultsOf(entry.latest)
              return (first, row) => entry.latest(first, row)
            }),
          }
    entry.latest = given
    entries.set(id, entry)
    return entry.standIn.value as typeof given
  }
}
