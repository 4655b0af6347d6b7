import { computed, watch, type ComputedRef } from 'vue'
import { columnReader } from '../../query/fields'
import { itemsOf } from '../../query/items'
import { valueReader } from '../../query/values'
import type { GridColumns } from './use-columns'

export interface UnreadableCells {
  /** By field, a cell that was drawn or queried and could not be read. */
  examples: ComputedRef<[field: string, raw: unknown][]>
  /** Says no more about the columns that have an example now. */
  dismiss(): void
}

/** What is still true of the cells in the log. */
export function useUnreadable({ unreadable: log, options }: GridColumns): UnreadableCells {
  const { met, dismissed, version, sample } = log

  // A cell can become readable: its column gets a `parse`, or other rows settle its spelling.
  const examples = computed(() =>
    (version.value ? options.value.columns : []).flatMap((column): [string, unknown][] => {
      const cells = met.get(column.field)
      if (!cells) return []
      const unreadable = new Set<unknown>()
      cells.forEach(valueReader(column, { ...options.value, onUnreadable: (_, raw) => unreadable.add(raw) }))
      met.set(column.field, unreadable)
      return unreadable.size ? [[column.field, [...unreadable][0]]] : []
    }),
  )

  function forgetCorrected({ rows }: { rows: readonly object[] }): void {
    for (const [field, cells] of met) {
      const column = options.value.columns.find((one) => one.field === field) ?? { field }
      const read = columnReader(column)
      const valueOf = column.multiple
        ? (row: object) => itemsOf(read(row)).find((item) => cells.has(item))
        : read
      const row = cells.size && rows.find((one) => cells.has(valueOf(one)))
      if (row) met.set(field, new Set([valueOf(row), ...cells]))
      else met.delete(field)
      version.value++
    }
  }
  // The rows may have changed while this code was on its way.
  watch(sample, forgetCorrected, { immediate: sample.value !== log.firstSample })

  return {
    examples,
    dismiss() {
      for (const [field] of examples.value) {
        dismissed.add(field)
        met.delete(field)
      }
      version.value++
    },
  }
}
