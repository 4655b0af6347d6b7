import { nextTick, shallowRef, type Ref } from 'vue'

type Sample = { rows: readonly object[] }

/** The cells that were drawn or queried and could not be read. The notice, which loads on demand, looks after them. */
export interface UnreadableLog {
  /** By field. */
  met: Map<string, Set<unknown>>
  /** The fields of which no more is said. */
  dismissed: Set<string>
  /** Goes up after each change. */
  version: Ref<number>
  sample: Readonly<Ref<Sample>>
  /** What `sample` held when the first cell was met. */
  firstSample?: Sample
  add(field: string, raw: unknown): void
}

/** Enough to find another example when the first has been corrected. */
const mostRemembered = 100

/** Such cells are a fact about the data and no failure of the grid, so they never reach its `error` event. */
export function unreadableLog(sample: UnreadableLog['sample']): UnreadableLog {
  const log: UnreadableLog = {
    met: new Map(),
    dismissed: new Set(),
    version: shallowRef(0),
    sample,
    add(field, raw) {
      const cells = log.met.get(field) ?? new Set()
      if (cells.size >= mostRemembered || cells.has(raw) || log.dismissed.has(field)) return
      log.met.set(field, cells.add(raw))
      // Cells are read while the grid renders, which is no time to change what it shows.
      void nextTick(() => {
        log.firstSample ??= sample.value
        log.version.value++
      })
    },
  }
  return log
}
