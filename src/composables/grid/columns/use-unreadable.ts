import { nextTick, onMounted, shallowReactive, watch, type Ref } from 'vue'
import { fieldReader } from '../../../query/fields'
import type { QueryOptions } from '../../../query/types'
import { valueReader } from '../../../query/values'

export interface UnreadableCells {
  /** By field, a cell that was drawn or queried and could not be read. */
  examples: ReadonlyMap<string, unknown>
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
  const examples = shallowReactive(new Map<string, unknown>())
  const met = new Map<string, Set<unknown>>()
  const dismissed = new Set<string>()

  function forgetCorrected(): void {
    for (const [field, cells] of met) {
      const column = options.value.columns.find((other) => other.field === field)
      const read = fieldReader(field)
      let isUnreadable = false
      const check =
        column && valueReader(column, { ...options.value, onUnreadable: () => (isUnreadable = true) })
      const row =
        check && sample.value.rows.find((one) => cells.has(read(one)) && (check(read(one)), isUnreadable))
      if (row) examples.set(field, read(row))
      else forget(field)
    }
  }
  function forget(field: string): void {
    met.delete(field)
    examples.delete(field)
  }
  onMounted(() => watch([sample, options], forgetCorrected))

  return {
    examples,
    add(field, raw) {
      const cells = met.get(field)
      if (cells) return void (cells.size < mostRemembered && cells.add(raw))
      if (dismissed.has(field)) return
      met.set(field, new Set([raw]))
      // Cells are read while the grid renders, which is no time to change what it shows.
      void nextTick(() => met.has(field) && !examples.has(field) && examples.set(field, raw))
    },
    dismiss() {
      for (const field of examples.keys()) {
        dismissed.add(field)
        forget(field)
      }
    },
  }
}
