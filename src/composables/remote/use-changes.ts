import { onScopeDispose } from 'vue'
import { keyFields, keyReader } from '../../query/keys'
import type { Key } from '../../query/types'
import { withValues } from '../../sources/apply-changes'
import { keyAfter } from '../../sources/key-parts'
import type { Change } from '../../sources/types'
import { applyEach } from '../apply-each'
import { onNextFrame } from '../next-frame'
import type { RowHolder } from './types'

/** Whether two dotted paths lead to the same cell, or one lies inside the other. */
const overlap = (a: string, b: string): boolean => `${a}.`.startsWith(`${b}.`) || `${b}.`.startsWith(`${a}.`)

/** The shortest wait between two reloads, whatever `debounce` is. */
const leastPause = 50

/**
 * `remote.apply`. New values go straight into the loaded rows. Only the source can say where a row now stands among
 * those that are not loaded, so a change that may move one has the view loaded again.
 */
export function useChanges<Row>(
  holders: () => RowHolder<Row>[],
  debounce: number,
): (changes: readonly Change<Row>[]) => void {
  let updates = new Map<Key | undefined, object[]>()
  const changedFields = new Set<string>()
  let hasOtherKeys = false
  /** What is out of date, for each holder: its rows and totals (true), or just its totals. */
  const outdated = new Map<RowHolder<Row>, boolean>()
  let isReloading = false
  let timer: ReturnType<typeof setTimeout> | undefined
  let isStopped = false

  // One reload at a time, and none over a load of the user's, or a steady stream would abort every request.
  async function reload(): Promise<void> {
    if (isReloading || isStopped || !outdated.size) return
    isReloading = true
    const began = performance.now()
    const loads = [...outdated].map(([holder, hasMoved]) => {
      const isThere = holders().includes(holder)
      if (isThere && holder.loading) return
      outdated.delete(holder)
      if (isThere) return hasMoved ? holder.refresh() : holder.outdateTotals?.()
    })
    await Promise.all(loads)
    // A slow source gets as long to rest as it has worked.
    const pause = Math.max(leastPause, debounce, performance.now() - began)
    if (isStopped) return
    timer = setTimeout(() => {
      isReloading = false
      void reload()
    }, pause)
  }

  const frame = onNextFrame(() => {
    const values = updates
    for (const holder of holders()) {
      const { primaryKey, fields } = holder.arrangedBy()
      const keyOf = keyReader(primaryKey)
      if (values.size)
        holder.patchRows?.((row) => (values.get(keyOf(row))?.reduce(withValues, row as object) as Row) ?? row)
      const mayMove =
        !fields || [...changedFields].some((changed) => fields.some((field) => overlap(field, changed)))
      outdated.set(holder, hasOtherKeys || mayMove || !!outdated.get(holder))
    }
    updates = new Map()
    changedFields.clear()
    hasOtherKeys = false
    void reload()
  })
  onScopeDispose(() => {
    isStopped = true
    frame.cancel()
    clearTimeout(timer)
  }, true)

  return (changes) => {
    const { primaryKey, fields } = holders()[0].arrangedBy()
    const parts = keyFields(primaryKey)
    if (fields && !parts.length)
      throw new TypeError('`apply` needs a `primaryKey`, on the source or on its grid.')
    applyEach(changes, (change, key) => {
      frame.request()
      if (change.type !== 'update') return void (hasOtherKeys = true)
      const { values } = change
      if (!updates.get(key)?.push(values)) updates.set(key, [values])
      for (const field in values) changedFields.add(field)
      if (parts.some((part) => part in values))
        hasOtherKeys ||= keyAfter({ type: 'update', key, values }, primaryKey) !== key
    })
  }
}
