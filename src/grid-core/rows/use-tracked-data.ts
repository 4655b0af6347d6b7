import { computed, isReactive, shallowRef, toRaw, type ComputedRef } from 'vue'
import type { RowsInput } from '../../composables/row-source'
import { stableComputed } from '../../composables/stable-computed'
import type { Engine } from '../../query/engine'
import { createLightEngine } from '../../query/light-engine'
import { columnReader } from '../../query/fields'
import { liveVersionOf } from '../../query/live/delta'
import { fieldsOf } from '../../query/tree'

/** One state of the data. A new one means that queries must run again. */
export interface DataSnapshot {
  /** As the app gave them, reactive or not: for cells. */
  rows: readonly object[]
  /** The same rows without proxies: for the engine. */
  raw: readonly object[]
}

export interface TrackedData {
  snapshot: ComputedRef<DataSnapshot>
  engine: ComputedRef<Engine>
  currentEngine(): Engine
  refresh(): void
}

/** Follows a deep `ref` as far as the query reads it, and no further: with no query, no row is touched. */
export function useTrackedData(
  data: () => readonly object[],
  { query, options }: Pick<RowsInput, 'query' | 'options'>,
): TrackedData {
  const refreshes = shallowRef(0)
  const queriedFields = stableComputed(() => {
    const { filter, sorting } = query.value
    return [...new Set(fieldsOf(filter, sorting))].sort()
  })

  const snapshot = computed((): DataSnapshot => {
    void refreshes.value
    const given = data()
    if (!isReactive(given)) return { rows: given, raw: given }
    // Starting to iterate subscribes to every change of the array, without reading an item.
    given.values()
    if (!queriedFields.value.length) return { rows: given, raw: toRaw(given) }
    const rows = [...given]
    const queried = options.value.columns.filter(({ field }) => queriedFields.value.includes(field))
    for (const read of queried.map(columnReader)) rows.forEach((row) => read(row))
    return { rows, raw: rows.map(toRaw) }
  })

  const newEngine = (): Engine => createLightEngine(snapshot.value.raw, options.value)
  const engine = computed((before?: Engine) => {
    const { raw } = snapshot.value
    return liveVersionOf(raw)?.engine(raw, options.value, before) ?? newEngine()
  })

  return {
    snapshot,
    engine,
    // A deep ref may have changed in a field that no query follows, so what an engine has cached cannot be trusted.
    currentEngine: () => (isReactive(data()) ? newEngine() : engine.value),
    refresh() {
      liveVersionOf(data())?.forget()
      refreshes.value++
    },
  }
}
