import { computed, onScopeDispose, watch, type Ref } from 'vue'
import { cloneJson, sameJson } from '../../../query/json'
import { planFilter } from '../../../query/plan'
import { compilePlan } from '../../../query/predicate'
import type { Key, RowTest } from '../../../query/types'
import { useSelectionStore, type MatchingSelection, type SelectionStore } from '../../../stores/selection'
import { bindModel } from '../../bind-model'
import { isAllowed } from '../../cancellable'
import type { GridLayout } from '../context'
import type { RowPlace } from '../layout/use-sections'
import { missingKeyError } from '../rows/check-keys'
import { loadBulk } from './load-bulk'
import { useAllSelected, type Checked } from './use-all-selected'

export interface SelectionMethods {
  /** Adds rows to the selection or, in a grid of single selection, replaces it. */
  selectRows(keys: readonly Key[]): void
  deselectRows(keys: readonly Key[]): void
  /** Selects the rows that match the filter, on all pages. */
  selectAll(): Promise<void>
  clearSelection(): void
}

export interface GridSelection {
  mode(): 'none' | 'single' | 'multiple'
  stateOf(key: Key | undefined, row: object): Checked
  /** The state of the header's checkbox. */
  all: Readonly<Ref<Checked>>
  /** The number of selected rows; undefined when only the server knows. */
  count(): number | undefined
  /** With Shift, takes in the rows back to the last one that was toggled. */
  toggle(place: RowPlace, event: MouseEvent | KeyboardEvent): Promise<void>
  /** Adds the body's rows between two positions, both included. `fromKey` finds the first again if it has moved. */
  selectRange(from: number, to: number, event: Event, fromKey?: Key): Promise<void>
  setAll(selected: boolean, event: Event | null): Promise<void>
  store: SelectionStore
  /** Selects or deselects some rows, if the app lets it. */
  change(keys: readonly Key[], selected: boolean, event: Event | null): void
  /** Replaces the selection, if the app lets it. */
  propose(keys: Set<Key>, matching: MatchingSelection | null, event: Event | null): void
  /** For work on the rows of the current query. It ends the work that asked before. */
  untilQueryChanges(): AbortSignal
  methods: SelectionMethods
}

export function useSelection(grid: GridLayout): GridSelection {
  const { host, stores, rows, shown, query, columns, edits, keyOf } = grid
  const { props, emit } = host
  const store = stores.open(useSelectionStore)
  bindModel({
    prop: () => props.selection,
    get: () => store.keys,
    set: store.set,
    emit: (keys) => emit('update:selection', keys),
  })
  bindModel({
    prop: () => props.selectedMatching,
    get: () => store.matching,
    set: store.setMatching,
    emit: (matching) => emit('update:selectedMatching', matching),
  })
  const isWanted = (): boolean => (props.rowSelection ?? 'none') !== 'none'
  grid.problems.follow(() => (isWanted() && !props.primaryKey ? missingKeyError('Row selection') : undefined))
  const mode: GridSelection['mode'] = () => (props.primaryKey && props.rowSelection) || 'none'

  const keys = computed(() => new Set(store.keys))
  const except = computed(() => new Set(store.matching?.except))
  const isCurrentFilter = computed(
    () => !!store.matching && sameJson(store.matching.filter, query.value.filter),
  )
  const mixed = computed(() => rows.value.tree?.mixedKeys(keys.value))

  // A query means the same here as on the server, so a row can be tested against the filter that selected it.
  const matchingTest = computed((): RowTest<object> => {
    try {
      const plan = planFilter(store.matching?.filter, columns.options.value)
      return plan ? compilePlan(plan, columns.options.value) : () => true
    } catch {
      return () => false
    }
  })
  const isMatched = (row: object): boolean =>
    !!store.matching &&
    !rows.value.tree?.isAncestorOnly(keyOf(row)!) &&
    (isCurrentFilter.value || matchingTest.value(row))
  const isSelected = (key: Key, row: object): boolean =>
    keys.value.has(key) || (!except.value.has(key) && isMatched(row))

  function propose(next: Set<Key>, newMatching: MatchingSelection | null, originalEvent: Event | null): void {
    const added = [...next].filter((key) => !keys.value.has(key))
    const removed = store.keys.filter((key) => !next.has(key))
    if (!added.length && !removed.length && sameJson(newMatching, store.matching)) return
    const detail = {
      oldSelection: [...store.keys],
      newSelection: [...next],
      added,
      removed,
      oldMatching: cloneJson(store.matching),
      newMatching,
      originalEvent,
    }
    if (!isAllowed((event) => emit('rowSelectionChanging', event), detail)) return
    store.set([...next])
    store.setMatching(cloneJson(newMatching))
  }

  function change(changed: readonly Key[], selected: boolean, event: Event | null = null): void {
    grid.needKey('Row selection')
    if (selected && mode() === 'single') return propose(new Set(changed.slice(-1)), null, event)
    const next = new Set(store.keys)
    const exceptions = new Set(except.value)
    for (const key of changed) {
      if (!selected) next.delete(key)
      if (!selected) exceptions.add(key)
      else if (!exceptions.delete(key) || !isCurrentFilter.value) next.add(key)
    }
    rows.value.tree?.cascade(next, changed, selected)
    propose(next, store.matching && { ...cloneJson(store.matching), except: [...exceptions] }, event)
  }

  let loading: AbortController | undefined
  // Synchronous, so that `filter()` followed at once by `selectAll()` works on the new rows.
  watch(query, () => loading?.abort(), { flush: 'sync' })
  onScopeDispose(() => loading?.abort())
  function untilQueryChanges(): AbortSignal {
    loading?.abort()
    return (loading = new AbortController()).signal
  }

  const setAll: GridSelection['setAll'] = async (selected, event) => {
    grid.needKey('Row selection')
    const signal = untilQueryChanges()
    await (await loadBulk()).setAll({ ...grid, selection }, selected, event, signal)
  }
  const selectRange: GridSelection['selectRange'] = async (...range) =>
    (await loadBulk()).selectRange({ ...grid, selection }, ...range)

  let anchor: number | undefined
  let anchorKey: Key | undefined
  watch([query, grid.paging.window], () => (anchor = undefined))
  const toggle: GridSelection['toggle'] = async ({ section, index }, event) => {
    const [key, row] = [shown.keyAt(section, index), shown.rowAt(section, index)]
    if (key === undefined || !row) return
    if (event.shiftKey && mode() === 'multiple' && section === 'body' && anchor !== undefined)
      return selectRange(anchor, index, event, anchorKey)
    if (section === 'body') [anchor, anchorKey] = [index, key]
    change([key], !isSelected(key, row), event)
  }

  // A row that is gone cannot stay selected.
  edits.onDeleted((deleted) => store.keys.length && store.deselect(deleted))

  const selection: GridSelection = {
    mode,
    stateOf: (key, row) =>
      key !== undefined && (isSelected(key, row) || (mixed.value?.has(key) ? 'mixed' : false)),
    all: useAllSelected(
      grid,
      () => mode() === 'multiple',
      keys,
      () => store.matching && (isCurrentFilter.value && !except.value.size ? true : 'mixed'),
    ),
    count() {
      if (!store.matching) return keys.value.size
      const { total } = rows.value
      return isCurrentFilter.value && total !== undefined && !keys.value.size
        ? Math.max(0, total - except.value.size)
        : undefined
    },
    toggle,
    selectRange,
    setAll,
    store,
    change,
    propose,
    untilQueryChanges,
    methods: {
      selectRows: (changed) => change(changed, true),
      deselectRows: (changed) => change(changed, false),
      selectAll: () => setAll(true, null),
      clearSelection: () => propose(new Set(), null, null),
    },
  }
  return selection
}
