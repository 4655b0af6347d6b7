import { computed, type ComputedRef } from 'vue'
import { emptyRow } from '../../composables/row-source'
import type { GridCore } from '../context'

export interface PendingRows {
  added: object[]
  /** Stored rows as they will be once the changes are saved. Those that are to be deleted are left out. */
  asChanged(rows: readonly object[]): object[]
}

/** The changes that wait to be saved, for totals to count. Undefined while there are none. */
export function usePendingRows({
  features,
  keyOf,
  presentRow,
}: GridCore): ComputedRef<PendingRows | undefined> {
  return computed(() => {
    const changes = features.all('pendingRows').flatMap((read) => read())
    if (!changes.length) return undefined
    const types = new Map(changes.map(({ key, type }) => [key, type]))
    // Presenting a row reads its pending values, so this follows each edit.
    const values = changes.map(({ key }) => presentRow(key, emptyRow))
    return {
      added: values.filter((_, at) => changes[at].type === 'add'),
      asChanged: (rows) =>
        rows.flatMap((row) => {
          const key = keyOf(row)
          const type = key === undefined ? undefined : types.get(key)
          if (row === emptyRow || type === 'add' || type === 'delete') return []
          return [type ? presentRow(key, row) : row]
        }),
    }
  })
}
