import { onMounted, watch, type Ref } from 'vue'
import { stableComputed } from '../../composables/stable-computed'
import { sampleOf } from '../../query/infer'
import { spellingOf } from '../../query/settle'
import type { Spelling } from '../../query/spelling'
import type { QueryColumn } from '../../query/types'

/** Gives each declared column one lasting getter of its spelling. No cell is read until a getter is called. */
export function useSpellings(
  sample: Readonly<Ref<{ rows: readonly object[] }>>,
  drawnRemoteRows: () => readonly object[],
): (column: QueryColumn) => () => Spelling {
  // A column may be drawn for the first time after a filter has taken away the rows that settle it.
  let firstRows: readonly unknown[] = []
  onMounted(() =>
    watch(sample, ({ rows }) => firstRows.length || (firstRows = sampleOf(rows).slice()), {
      immediate: true,
    }),
  )

  const getters = new Map<string, () => Spelling>()
  // A computed column may since have been given another function.
  const latest = new Map<string, QueryColumn>()
  return (given) => {
    const id = `${given.dataType} ${given.multiple} ${given.field}`
    latest.set(id, given)
    let getter = getters.get(id)
    if (!getter) {
      let last: Spelling | undefined
      const spelling = stableComputed(() => {
        const column = latest.get(id) ?? given
        last = spellingOf(sampleOf(sample.value.rows), column, last ?? spellingOf(firstRows, column))
        // The sample of remote rows is their first page, and a later one may settle what it leaves open.
        const drawn = last.conventions.length ? [] : drawnRemoteRows()
        if (drawn.length) last = { ...spellingOf(drawn, column, last), ambiguous: last.ambiguous }
        return last
      })
      getters.set(id, (getter = () => spelling.value))
    }
    return getter
  }
}
