// What must go through many rows. It is asynchronous anyway, and so loads on demand.
import { emptyRow } from '../../composables/row-source'
import { when } from '../../composables/when'
import type { Grid } from '../../grid-core/context'
import type { KeyedRow } from '../../grid-core/feature'
import { indexNear } from '../../grid-core/layout/find-row'
import { readAllRows } from '../../grid-core/rows/read-all-rows'
import { cloneJson } from '../../query/json'
import type { Key } from '../../query/types'
import { everyRow, possibleKeyTest } from './use-row-count'
import type { GridSelection, RangeEnd } from './use-selection'

export { stateOfAll } from './state-of-all'

export type SelectingGrid = Grid & { selection: GridSelection }

async function matchingRows(
  { rows }: Grid,
  signal: AbortSignal,
  test: (row: object) => boolean = () => true,
): Promise<object[]> {
  const found: object[][] = []
  for await (const batch of readAllRows(rows.value, signal)) found.push(batch.filter(test))
  return found.flat()
}

const addedKeys = (grid: Grid): Key[] => [...grid.addedKeys.value]

/** The listed keys, without those that tick no row. A server may well take the key '2' for the row 2. */
function tickedKeys(grid: SelectingGrid): Key[] {
  const among = everyRow(grid)
  const known = new Set([...addedKeys(grid), ...(among?.map(grid.keyOf) ?? [])])
  const isPossible = possibleKeyTest(grid, grid.selection.tickedTypes)
  return grid.selection.store.keys.filter((key) => known.has(key) || (!among && isPossible(key)))
}

export async function setAll(
  grid: SelectingGrid,
  selected: boolean,
  byFilter: boolean,
  event: Event | null,
  signal: AbortSignal,
): Promise<void> {
  const { store, propose, change, isSelectable, passedOver } = grid.selection
  const { filter } = grid.query.value
  signal.throwIfAborted()
  if (!selected && (!filter || store.matching)) return propose(new Set(), null, event)
  if (selected && grid.rows.value.partial && byFilter) {
    return propose(new Set([...store.keys, ...addedKeys(grid)]), cloneJson({ filter, except: [] }), event)
  }
  const rows = await matchingRows(grid, signal)
  const keys = rows
    .filter((row) => !selected || isSelectable(grid.keyOf(row), row))
    .map((row) => grid.keyOf(row)!)
  if (selected) passedOver.value = { query: grid.query.value, count: rows.length - keys.length }
  change([...keys, ...addedKeys(grid)], selected, event)
}

/** A position whose row is no longer loaded is taken to be unchanged. */
function positionNow(shown: Grid['shown'], { index: before, key }: RangeEnd): number | undefined {
  return before < shown.count('body') && !shown.rowAt('body', before) ? before : indexNear(shown, key, before)
}

/** The keys to select in a range, with both ends. When rows have moved so that it cannot be told, only its last. */
async function keysBetween(grid: SelectingGrid, from: RangeEnd, to: RangeEnd): Promise<Key[]> {
  const { source: rows, shown, keyOf } = grid
  const { isSelectable } = grid.selection
  const last = to.key !== undefined && to.row && isSelectable(to.key, to.row) ? [to.key] : []
  const [first, second] = [positionNow(shown, from), positionNow(shown, to)]
  if (first === undefined || second === undefined) return last
  const [start, end] = [Math.min(first, second), Math.max(first, second) + 1]
  const { count, hierarchy } = rows.value

  // Rows that wait to be added follow the model's, or stand among them in a tree. No load brings them.
  const added = new Map<number, Key | undefined>()
  for (let index = addedKeys(grid).length ? start : end; index < end; index++) {
    const key = index < count ? hierarchy?.addedKeyAt(index) : shown.keyAt('body', index)
    if (key !== undefined) added.set(index, key)
  }
  const loaded = start < count ? await rows.value.rowsBetween({ start, end: Math.min(end, count) }) : []
  const keys: Key[] = []
  for (let index = start, next = 0; index < end; index++) {
    const key = added.get(index) ?? (next < loaded.length ? keyOf(loaded[next++]) : undefined)
    if (key !== undefined) keys.push(key)
  }
  const [top, bottom] = first < second ? [from.key, to.key] : [to.key, from.key]
  const isAsSeen = (top ?? keys[0]) === keys[0] && (bottom ?? keys.at(-1)) === keys.at(-1)
  const refused = new Set(loaded.filter((row) => !isSelectable(keyOf(row), row)).map(keyOf))
  return isAsSeen ? keys.filter((key) => !refused.has(key)) : last
}

/** The keys that a gesture with Shift selects in going from one row to another. */
export async function keysCovered(
  grid: SelectingGrid,
  from: RangeEnd,
  to: RangeEnd,
  event: Event,
): Promise<Key[]> {
  if (to.key === undefined) return []
  if (from.section === 'body' && to.section === 'body') return keysBetween(grid, from, to)
  // Pinned rows have positions of their own, so only a step of one row is followed to, from or among them.
  const { key: pressed, ctrlKey, metaKey } = event as KeyboardEvent
  if (from.key === undefined || !pressed.startsWith('Arrow') || ctrlKey || metaKey) return []
  return [from, to].flatMap(({ key, row }) =>
    row && grid.selection.isSelectable(key, row) ? (key ?? []) : [],
  )
}

/** The selected rows that match the filter, in the grid's order, and then those that wait to be added. */
export async function selectedRows(grid: SelectingGrid): Promise<KeyedRow[]> {
  const { store, stateOf, untilQueryChanges } = grid.selection
  const byKey = !store.matching && grid.rows.value.matchingRowsByKey?.(tickedKeys(grid))
  const isSelected = (row: object): boolean => stateOf(grid.keyOf(row), row) === true
  const saved = await (byKey || matchingRows(grid, untilQueryChanges(), isSelected))
  const added = addedKeys(grid).filter((key) => stateOf(key, emptyRow) === true)
  return [
    ...saved.flatMap((row) => {
      const key = grid.keyOf(row)
      return key === undefined ? [] : { key, row }
    }),
    ...added.map((key) => ({ key, row: emptyRow })),
  ]
}

export async function selectedKeys(grid: SelectingGrid): Promise<Key[]> {
  return grid.selection.store.matching ? (await selectedRows(grid)).map(({ key }) => key) : tickedKeys(grid)
}

/** Selects the children that are arriving below a selected row, as far as `rowSelectable` allows once they are there. */
export async function inheritSelectable(
  { source, selection }: SelectingGrid,
  children: readonly Key[],
): Promise<void> {
  const { store, isKeySelectable } = selection
  await when(() => !source.value.busy)
  // Their parent may itself be a row that was passed by.
  const reached = new Set(store.keys)
  source.value.hierarchy?.cascade(
    reached,
    store.keys,
    true,
    (key) => children.includes(key) && isKeySelectable(key),
  )
  const inherited = children.filter((key) => reached.has(key))
  if (inherited.length) store.select(inherited)
}
