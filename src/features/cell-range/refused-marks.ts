import { computed, type Ref } from 'vue'
import type { Contributions } from '../../grid-core/feature'
import type { Key } from '../../query/types'
import type { Shortfall } from './use-commands'

/** Marks the cells that the last gesture could not change, for as long as its notice shows. */
export function refusedMarks(shortfall: Readonly<Ref<Shortfall | undefined>>): Contributions['decorateRow'] {
  const reasons = computed(() => {
    const byKey = new Map<Key | undefined, Map<string, string>>()
    for (const { key, field, reason } of shortfall.value?.refused ?? [])
      if (key !== undefined) byKey.set(key, (byKey.get(key) ?? new Map()).set(field, reason))
    return byKey
  })
  return ({ key }) => {
    const byField = reasons.value.get(key)
    return (
      byField && {
        cellAttributes({ field }) {
          const reason = byField.get(field)
          return reason === undefined ? undefined : { 'data-refused': '', title: reason }
        },
      }
    )
  }
}
