import { computed, shallowRef, watch, type ComputedRef, type Ref } from 'vue'
import type { ColumnValues } from '../../composables/row-source'
import { when } from '../../composables/when'
import type { GridColumn } from '../../grid-core/columns/column-types'
import type { GridCore } from '../../grid-core/context'
import type { FilterGroup, FilterRule } from '../../query/types'
import { runAsync } from '../../query/run-async'
import { inChunks, type Work } from '../../query/work'
import { amend, countTicks, longList, simplest } from './amend'
import { allTicked, ticked, tickState, unticked, type Checklist, type TickState } from './checklist'
import { choiceOf, join, readChoice, writeChoice, type Choice } from './choice'
import { rangeWriter } from './shorthand'
import { readTags, writeTags } from './tag-choice'
import { useColumnValues } from './use-column-values'
import { useValueSearch, type SearchResult } from './use-value-search'

/** What Apply comes to. */
export type Outcome = { filter: FilterGroup | FilterRule | null } | 'unchanged' | 'nothing' | 'tooMany'

export interface ChecklistState {
  searchText: Ref<string>
  isSearch: ComputedRef<boolean>
  addsToFilter: Ref<boolean>
  /** The search's results, else all values. Ticking leaves it the same object. */
  shown: ComputedRef<ColumnValues | undefined>
  ticks: ComputedRef<Uint8Array>
  allState: ComputedRef<TickState>
  /** Nothing is ticked, so Apply would leave no rows. */
  isEmpty: ComputedRef<boolean>
  busy: ComputedRef<boolean>
  error: ComputedRef<Error | undefined>
  retry(): void
  setTicks(start: number, end: number, on: boolean): void
  toggleAll(): void
  /** Waits for a search that is under way. */
  outcome(signal: AbortSignal): Promise<Outcome>
}

interface Draft extends Checklist {
  /** What Select all was last set to. It stands for the values that are not listed, too. */
  all?: boolean
}

export function useChecklist(grid: GridCore, column: () => GridColumn): ChecklistState {
  const { options } = grid.columns
  const source = useColumnValues(grid, column)
  const search = useValueSearch(grid, column, source)
  const addsToFilter = shallowRef(false)

  // A search has ticks of its own, so that clearing it brings back the others.
  const listDraft = shallowRef<Draft>()
  const searchDraft = shallowRef<Draft>()
  watch(source.list, (list) => (listDraft.value = list), { flush: 'sync' })
  watch(search.result, (found) => (searchDraft.value = found && allTicked(found)), { flush: 'sync' })
  const isSearch = computed(() => !!search.result.value)
  const draft = (): Ref<Draft | undefined> => (isSearch.value ? searchDraft : listDraft)

  const ticks = computed(() => draft().value?.ticks ?? new Uint8Array())
  const allState = computed(() => tickState(ticks.value))
  const isEmpty = computed(() => !allState.value && !(isSearch.value && addsToFilter.value))
  const busy = computed(() => source.task.busy.value || search.task.busy.value)
  const error = computed(() => source.task.error.value ?? search.task.error.value)

  function setTicks(start: number, end: number, on: boolean, all = draft().value?.all): void {
    const changed = ticks.value.slice().fill(on ? ticked : unticked, start, end)
    draft().value = { ...draft().value!, ticks: changed, all }
  }

  /** Whether every value of the column is listed. */
  const isWhole = (): boolean => !source.list.value?.truncated && !source.others.value

  function* listChoice(): Work<Choice | undefined> {
    const [list, loaded] = [listDraft.value!, source.list.value!]
    if (column().multiple) {
      const start = list.all === undefined ? readTags(source.own.value) : choiceOf(list.all)
      const isAll = isWhole() && tickState(list.ticks) === true
      return isAll ? choiceOf(true) : yield* amend(start, list, undefined, undefined)
    }
    const stored = readChoice(source.own.value, column(), options.value.timeZone)
    if (list === loaded) return stored
    const writeRange = rangeWriter(column(), options.value)
    const choice = yield* list.all === undefined
      ? amend(stored, list, loaded.ticks, writeRange)
      : amend(choiceOf(list.all), list, undefined, writeRange)
    return isWhole() ? yield* simplest(choice, list) : choice
  }

  function* searchChoice({ rule, truncated }: SearchResult): Work<Choice | undefined> {
    const found = searchDraft.value!
    const start = addsToFilter.value ? yield* listChoice() : choiceOf(false)
    if (!start) return undefined
    const on = yield* countTicks(found.ticks, ticked)
    const isMostOfMany = (truncated || on > longList) && found.all !== false
    if (!rule || !isMostOfMany) return yield* amend(start, found, undefined, undefined)
    // The search itself is shorter than its results, and finds those that are not listed as well.
    const isFound = yield* amend({ ...start, base: true }, found, undefined, undefined)
    return isFound && { ...isFound, base: join('or', [start.base, rule]) }
  }

  function* isUnchanged(): Work<boolean> {
    const [{ ticks: now, all }, { ticks: before }] = [listDraft.value!, source.list.value!]
    let same = !isSearch.value && all === undefined
    yield* inChunks(same ? now.length : 0, (start, end) => {
      for (let i = start; i < end; i++) same &&= now[i] === before[i]
    })
    return same
  }

  function* decide(): Work<Outcome> {
    if (error.value || isEmpty.value) return 'nothing'
    if (yield* isUnchanged()) return 'unchanged'
    const choice = yield* search.result.value ? searchChoice(search.result.value) : listChoice()
    if (!choice) return 'tooMany'
    const filter = column().multiple
      ? writeTags(choice, source.list.value?.values ?? [], isWhole(), column())
      : writeChoice(choice, column())
    return filter === undefined ? 'tooMany' : { filter }
  }

  return {
    searchText: search.text,
    isSearch,
    addsToFilter,
    shown: computed(() => search.result.value ?? source.list.value),
    ticks,
    allState,
    isEmpty,
    busy,
    error,
    retry: () => (source.task.error.value ? source.load() : search.run()),
    setTicks: (start, end, on) => setTicks(start, end, on),
    toggleAll() {
      const on = allState.value !== true
      setTicks(0, ticks.value.length, on, on)
    },
    async outcome(signal) {
      // A search starts the moment that the values arrive.
      while (busy.value) await when(() => !busy.value)
      return runAsync(decide(), signal)
    },
  }
}
