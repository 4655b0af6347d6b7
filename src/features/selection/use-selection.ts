import { computed, onScopeDispose, shallowRef, watch, type Ref } from 'vue'
import { bindModel } from '../../composables/bind-model'
import { isAllowed } from '../../composables/cancellable'
import type { Grid } from '../../grid-core/context'
import type { ChosenRows, DrawnRow, Emit, FeatureProps } from '../../grid-core/feature'
import type { RowPlace } from '../../grid-core/layout/use-sections'
import { missingKeyError } from '../../grid-core/rows/check-keys'
import { trySetting } from '../../grid-core/try-setting'
import { cloneJson, sameJson } from '../../query/json'
import { toKeys } from '../../query/keys'
import { planFilter } from '../../query/plan'
import { compilePlan } from '../../query/predicate'
import type { Key, RowTest } from '../../query/types'
import {
  toMatching,
  useSelectionStore,
  type MatchingSelection,
  type SelectionStore,
} from '../../stores/selection'
import type { SelectingGrid } from './bulk-selection'
import { loadBulk } from './load-bulk'
import type { SelectionEmits, SelectionMethods, SelectionProps } from './types'
import { useAllSelected, type Checked } from './use-all-selected'
import { isLong, useRowCount } from './use-row-count'

/** A row of the body, and its position when the user chose it. */
export type RangeEnd = DrawnRow

export interface GridSelection {
  mode(): 'none' | 'single' | 'multiple'
  stateOf(key: Key | undefined, row: object): Checked
  /** Whether the user may select a row. One that is selected can always be deselected. */
  isSelectable(key: Key | undefined, row: object): boolean
  /** The same for a row that is not at hand. It is false while the row is not loaded. */
  isKeySelectable(key: Key): boolean
  /** The number of rows that Select all could not select under the query that it last ran on. */
  passedOver: Ref<{ query: unknown; count: number } | undefined>
  /** The state of the header's checkbox. */
  all(): Checked
  /** The number of rows that are ticked, on all pages and under any filter; undefined when only the server knows. */
  count(): number | undefined
  /** With Shift, takes in the rows back to the last one that was toggled. */
  toggle(place: RowPlace, event: MouseEvent | KeyboardEvent): Promise<void>
  /** Adds the rows that the focus covers in going from one to another. */
  extend(from: RowPlace, to: RowPlace, event: KeyboardEvent): Promise<void>
  setAll(selected: boolean, event: Event | null): Promise<void>
  store: SelectionStore
  /** The types of the keys that gestures have taken from rows. */
  tickedTypes: Set<string>
  /** Selects or deselects some rows, if the app lets it. */
  change(keys: readonly Key[], selected: boolean, event: Event | null): void
  /** Replaces the selection, if the app lets it. */
  propose(keys: Set<Key>, matching: MatchingSelection | null, event: Event | null): void
  /** For work on the rows of the current query. It ends the work that asked before. */
  untilQueryChanges(): AbortSignal
  /** Selects the children that have arrived for a selected row. */
  inherit(parent: Key, children: readonly Key[]): void
  chosenRows: ChosenRows
  methods: SelectionMethods
}

export function useSelection(
  grid: Grid,
  props: FeatureProps<SelectionProps>,
  emit: Emit<SelectionEmits>,
): GridSelection {
  const { stores, source: rows, shown, query, columns } = grid
  const store = stores.open(useSelectionStore)
  bindModel({
    prop: () => props.selection && toKeys(props.selection),
    get: () => store.keys,
    set: store.set,
    emit: (keys) => emit('update:selection', keys),
  })
  bindModel({
    prop: () => props.selectedMatching && toMatching(props.selectedMatching),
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
  const mixed = computed(() => rows.value.hierarchy?.mixedKeys(keys.value))

  // A query means the same here as on the server, so a row can be tested against the filter that selected it.
  const matchingTest = computed((): RowTest<object> => {
    try {
      const plan = planFilter(store.matching?.filter, columns.options.value)
      return plan ? compilePlan(plan, columns.options.value) : () => true
    } catch {
      return () => false
    }
  })
  const isAdded = (key: Key): boolean => grid.addedKeys.value.has(key)
  const isSelectable = (key: Key | undefined, row?: object): boolean =>
    !props.rowSelectable ||
    (key !== undefined && isAdded(key)) ||
    !!(row && trySetting(grid, 'rowSelectable', () => props.rowSelectable?.(row)))
  // A remote row is fetched if it is not held, so none is looked up without need.
  const isKeySelectable = (key: Key): boolean =>
    !props.rowSelectable || isSelectable(key, rows.value.rowByKey(key))
  /** Such a row is shown whether or not it matches. */
  const isApart = (key: Key): boolean => isAdded(key) || shown.isFixed(key)
  const isMatched = (key: Key, row: object): boolean =>
    !!store.matching &&
    !isAdded(key) &&
    !rows.value.hierarchy?.isAncestorOnly(key) &&
    ((isCurrentFilter.value && !isApart(key)) || matchingTest.value(row)) &&
    isSelectable(key, row)
  const isSelected = (key: Key, row: object): boolean =>
    keys.value.has(key) || (!except.value.has(key) && isMatched(key, row))

  const passedOver: GridSelection['passedOver'] = shallowRef()
  const tickedTypes = new Set<string>()
  const listedCount = useRowCount(grid, keys, tickedTypes)
  const exceptCount = useRowCount(
    grid,
    computed(() => new Set(store.matching?.except.filter((key) => !isAdded(key)))),
    tickedTypes,
  )
  function count(): number | undefined {
    if (!store.matching) return listedCount()
    const { total } = rows.value
    const added = store.keys.filter(isAdded).length
    // Other listed rows may or may not be among those that match, and rows that are not loaded may not be selectable.
    if (isCurrentFilter.value && !props.rowSelectable && total !== undefined && listedCount() === added)
      return Math.max(0, total - exceptCount()) + added
  }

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

  /** `mayMatch` is false for rows that are known to be outside a selection by filter, and so are no exceptions to it. */
  function change(
    changed: readonly Key[],
    selected: boolean,
    event: Event | null = null,
    mayMatch = true,
  ): void {
    grid.needKey('Row selection')
    if (selected && mode() === 'single') return propose(new Set(changed.slice(-1)), null, event)
    const next = new Set(store.keys)
    const exceptions = new Set(except.value)
    for (const key of changed) {
      if (event && !isAdded(key) && !isLong(key)) tickedTypes.add(typeof key)
      if (!selected) next.delete(key)
      if (!selected && mayMatch) exceptions.add(key)
      if (selected && (!exceptions.delete(key) || !isCurrentFilter.value || isApart(key))) next.add(key)
    }
    if (mode() === 'multiple') rows.value.hierarchy?.cascade(next, changed, selected, isKeySelectable)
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
    await (await loadBulk()).setAll(within, selected, !!props.selectAllMatching, event, signal)
  }

  let anchor: RangeEnd | undefined
  /** Changes when the positions come to mean other rows. */
  const order = computed(() => [query.value, grid.paging.window.value, rows.value])
  watch(order, () => (anchor = undefined))
  async function selectRange(from: RangeEnd, to: RangeEnd, event: Event): Promise<void> {
    const before = order.value
    const covered = await (await loadBulk()).keysCovered(within, from, to, event)
    if (order.value === before && covered.length) change(covered, true, event)
  }

  const toggle: GridSelection['toggle'] = async (place, event) => {
    const drawn = shown.at(place)
    const { section, key, row } = drawn
    if (key === undefined || !row) return
    if (event.shiftKey && mode() === 'multiple' && section === 'body' && anchor)
      return selectRange(anchor, drawn, event)
    const wasSelected = isSelected(key, row)
    if (!wasSelected && !isSelectable(key, row)) return
    anchor = section === 'body' ? drawn : undefined
    change([key], !wasSelected, event, isMatched(key, row))
  }

  /** The state of the header's checkbox, when no row need be read to tell it. */
  function knownState(): Checked | undefined {
    const { partial, total = Infinity } = rows.value
    if (mode() !== 'multiple' || count() === 0) return false
    if (store.matching) return (isCurrentFilter.value && !exceptCount()) || 'mixed'
    if (!partial && !query.value.filter && !props.rowSelectable)
      return listedCount() >= total + grid.addedKeys.value.size || 'mixed'
  }

  const selection: GridSelection = {
    mode,
    stateOf: (key, row) =>
      key !== undefined && (isSelected(key, row) || (mixed.value?.has(key) ? 'mixed' : false)),
    isSelectable,
    isKeySelectable,
    passedOver,
    all: useAllSelected(grid, { keys, count: listedCount, isSelectable, passedOver }, knownState),
    count,
    toggle,
    extend: (from, to, event) => selectRange(shown.at(from), shown.at(to), event),
    setAll,
    store,
    tickedTypes,
    change,
    propose,
    untilQueryChanges,
    inherit(parent, children) {
      if (mode() !== 'multiple') return
      if (props.rowSelectable)
        void grid.problems.attempt(async () => (await loadBulk()).inheritSelectable(within, children))
      else if (keys.value.has(parent)) store.select(children)
    },
    chosenRows: {
      isAny: () => count() !== 0,
      has: (key, row) => key !== undefined && isSelected(key, row),
      keys: async () => (await loadBulk()).selectedKeys(within),
      rows: async () => (await loadBulk()).selectedRows(within),
    },
    methods: {
      selectRows: (changed) => change(toKeys(changed), true),
      deselectRows: (changed) => change(toKeys(changed), false),
      selectAll: () => setAll(true, null),
      clearSelection: () => propose(new Set(), null, null),
    },
  }
  const within: SelectingGrid = { ...grid, selection }
  return selection
}
