import { computed, shallowRef, watch, type Ref } from 'vue'
import { stableComputed } from '../../composables/stable-computed'
import { useTrackedData } from '../../grid-core/rows/use-tracked-data'
import { createEngine, type RowOrder } from '../../query/engine'
import type { FilterGroup } from '../../query/types'
import type { FilterSubject } from './subject'

export interface MatchCount {
  /** Undefined while they are being counted. */
  matches: number | undefined
  count: number
}

/** Counts the rows that a tree would leave, in slices. Undefined with no local rows, or a tree that cannot run. */
export function useMatchCount(
  subject: () => FilterSubject,
  tree: Readonly<Ref<FilterGroup>>,
): Readonly<Ref<MatchCount | undefined>> {
  const query = stableComputed(() => ({ filter: subject().filterWith(tree.value) }))
  const hasRows = computed(() => Array.isArray(subject().rows))
  const options = computed(() => subject().options)
  const { snapshot } = useTrackedData(() => (hasRows.value && subject().rows) || [], { query, options })
  const engine = computed(() => {
    void subject().rowsVersion
    return hasRows.value ? createEngine(snapshot.value.raw, subject().options) : undefined
  })
  const result = shallowRef<MatchCount>()

  watch(
    [engine, query],
    (_now, _before, onCleanup) => {
      const count = snapshot.value.raw.length
      const onUpdate = ({ total }: RowOrder): void => void (result.value = { matches: total, count })
      // The rule that is at fault shows its own message.
      const onError = (): void => (result.value = undefined)
      if (!engine.value) return onError()
      try {
        const run = engine.value.run(query.value, { firstScreen: 0, onUpdate, onError })
        onCleanup(run.cancel)
        onUpdate(run.result)
      } catch {
        onError()
      }
    },
    { immediate: true },
  )
  return result
}
