// What must go through many rows. It is asynchronous anyway, and so loads on demand.
import { cloneJson } from '../../../query/json'
import type { Key } from '../../../query/types'
import type { GridContext, GridLayout } from '../context'
import { readAllRows } from '../rows/read-all-rows'
import type { Checked } from './use-all-selected'

type Grid = GridLayout & Pick<GridContext, 'selection'>

async function matchingRows(
  { rows }: GridLayout,
  signal: AbortSignal,
  test: (row: object) => boolean = () => true,
): Promise<object[]> {
  const found: object[] = []
  for await (const batch of readAllRows(rows.value, signal)) found.push(...batch.filter(test))
  return found
}

export async function setAll(
  grid: Grid,
  selected: boolean,
  event: Event | null,
  signal: AbortSignal,
): Promise<void> {
  const { store, propose, change } = grid.selection
  const { filter } = grid.query.value
  signal.throwIfAborted()
  if (!selected && (!filter || store.matching)) return propose(new Set(), null, event)
  if (selected && grid.rows.value.partial && grid.host.props.selectAllMatching) {
    return propose(new Set(store.keys), cloneJson({ filter, except: [] }), event)
  }
  const keys = (await matchingRows(grid, signal)).map((row) => grid.keyOf(row)!)
  const added = grid.edits.store.changes.flatMap(({ type, key }) => (type === 'add' ? key : []))
  change([...keys, ...added], selected, event)
}

/** How far from its old position the start of a range is looked for. */
const searchDistance = 1000

/** A position whose row is no longer loaded is taken to be unchanged. */
function positionNow(shown: Grid['shown'], before: number, key: Key): number | undefined {
  const count = shown.count('body')
  if (before < count && !shown.rowAt('body', before)) return before
  for (let distance = 0; distance <= searchDistance; distance++) {
    for (const index of [before + distance, before - distance])
      if (index >= 0 && index < count && shown.keyAt('body', index) === key) return index
  }
}

export async function selectRange(
  { rows, shown, selection, keyOf }: Grid,
  from: number,
  to: number,
  event: Event,
  fromKey?: Key,
): Promise<void> {
  if (fromKey !== undefined) from = positionNow(shown, from, fromKey) ?? to
  const [start, end] = [Math.min(from, to), Math.max(from, to) + 1]
  const { count } = rows.value
  const loaded = start < count ? await rows.value.rowsBetween({ start, end: Math.min(end, count) }) : []
  const keys = loaded.map(keyOf)
  for (let added = Math.max(start, count); added < end; added++) keys.push(shown.keyAt('body', added))
  selection.change(
    keys.filter((key) => key !== undefined),
    true,
    event,
  )
}

/** The selected rows that match the filter, in the grid's order. */
export function selectedRows(grid: Grid): Promise<object[]> {
  const { store, stateOf, untilQueryChanges } = grid.selection
  const byKey = !store.matching && grid.rows.value.matchingRowsByKey?.(store.keys)
  return byKey || matchingRows(grid, untilQueryChanges(), (row) => stateOf(grid.keyOf(row), row) === true)
}

/** Deletes the selected rows or, when there are none, the one with the focus. */
export async function deleteChosenRows(grid: GridContext): Promise<void> {
  const { selection, focus, edits, editor, keyOf } = grid
  const focused = focus.activeKey()
  const { matching, keys } = selection.store
  const selected = matching ? (await selectedRows(grid)).map((row) => keyOf(row)!) : keys
  editor.methods.endEdit(false)
  edits.methods.deleteRows(matching || keys.length || focused === undefined ? selected : [focused])
}

export async function stateOfAll(
  { rows, keyOf }: GridLayout,
  keys: ReadonlySet<Key>,
  signal: AbortSignal,
): Promise<Checked> {
  let [some, all] = [false, true]
  for await (const batch of readAllRows(rows.value, signal)) {
    some ||= batch.some((row) => keys.has(keyOf(row)!))
    all &&= batch.every((row) => keys.has(keyOf(row)!))
    if (some && !all) break
  }
  return some && (all || 'mixed')
}
