import { computed, nextTick, onMounted, shallowRef, watch, type ComputedRef, type Ref } from 'vue'
import { columnReader } from '../../query/fields'
import { itemsOf } from '../../query/items'
import type { QueryOptions } from '../../query/types'
import { valueReader } from '../../query/values'

export interface UnreadableCells {
  /** By field, a cell that was drawn or queried and could not be read. */
  examples: ComputedRef<[field: string, raw: unknown][]>
  add(field: string, raw: unknown): void
  /** Says no more about the columns that have an example now. */
  dismiss(): void
}

/** Enough to find another example when the first has been corrected. */
const mostRemembered = 100

/** Such cells are a fact about the data and no failure of the grid, so they never reach its `error` event. */
export function useUnreadable(
  sample: Readonly<Ref<{ rows: readonly object[] }>>,
  options: Readonly<Ref<QueryOptions<object>>>,
): UnreadableCells {
  const met = new Map<string, Set<unknown>>()
  const dismissed = new Set<string>()
  const version = shallowRef(0)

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
  onMounted(() => watch(sample, forgetCorrected))

  return {
    examples,
    add(field, raw) {
      const cells = met.get(field) ?? new Set()
      if (cells.size >= mostRemembered || cells.has(raw) || dismissed.has(field)) return
      met.set(field, cells.add(raw))
      // Cells are read while the grid renders, which is no time to change what it shows.
      void nextTick(() => version.value++)
    },
    dismiss() {
      for (const [field] of examples.value) {
        dismissed.add(field)
        met.delete(field)
      }
      version.value++
    },
  }
}
