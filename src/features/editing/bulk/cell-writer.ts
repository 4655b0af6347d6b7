import { watch } from 'vue'
import { when } from '../../../composables/when'
import type { CellWriter, RowInput, WriteOutcome } from '../../../grid-core/cell-writer'
import { fieldReader } from '../../../query/fields'
import { keyFields } from '../../../query/keys'
import type { Key } from '../../../query/types'
import { withValues } from '../../../sources/apply-changes'
import { sameCell } from '../cell-values'
import type { Editing } from '../context'
import { mapValues } from '../pending-cells'
import { fold, updated, type FieldValues, type PendingChange } from '../store'
import { createRowCheck } from './check-row'
import { keyRegister } from './key-register'

type Next = (earlier: PendingChange | undefined) => Omit<PendingChange, 'key'> | undefined

/** What a gesture did to one row. */
interface Written {
  key: Key
  /** The key that the row has once that is saved. */
  savedKey: Key
  values: FieldValues
  /** The row as it was shown before. Undefined if the gesture added it. */
  before: object | undefined
}

const stepsKept = 20

const cellsOf = (row: object, fields: FieldValues): FieldValues =>
  mapValues(fields, (_, field) => fieldReader(field)(row) ?? null)

/** Ranges that share a row are one change to it. */
function byRow(rows: readonly RowInput[]): Iterable<[number, RowInput]> {
  const merged = new Map<unknown, [number, RowInput]>()
  for (const [at, input] of rows.entries()) {
    const [first, earlier] = merged.get(input.key ?? input) ?? [at]
    const both = earlier && {
      ...input,
      columns: [...earlier.columns, ...input.columns],
      inputs: [...earlier.inputs, ...input.inputs],
    }
    merged.set(input.key ?? input, [first, both ?? input])
  }
  return merged.values()
}

/** Changes many cells as one step. It must be made inside an effect scope. */
export function createCellWriter(grid: Editing): CellWriter {
  const { props, edits, keyOf, source } = grid
  const { store, cells } = edits
  /** Without `batchEditing` the store forgets a step once it is saved. Any other edit ends this history. */
  const history: Written[][] = []
  store.$onAction(({ name }) => /^(add|update|remove|replace)$/.test(name) && (history.length = 0))
  // In another source the same keys are other rows.
  watch(
    () => grid.host.props.remote?.source,
    () => (history.length = 0),
  )

  /** As `setCells` has it. `row` is the saved row if that is at hand, and `seen` gives what the user saw. */
  function update(key: Key, row: object | undefined, values: FieldValues, seen: () => FieldValues): Next {
    const pending = edits.changeOf(key)
    const stored = cells.toStored(key, values)
    const saved: FieldValues = {}
    if (pending && row && !edits.isSaving.value)
      for (const field in values)
        if (sameCell(values[field], fieldReader(field)(row))) saved[field] = stored[field]
    const before = props.detectConflicts ? cells.toStored(key, seen()) : undefined
    if (pending?.type !== 'add') {
      if (before && row) cells.rows.set(key, row)
      edits.release(key)
    }
    return (earlier) =>
      earlier ? updated(earlier, stored, saved, before) : { type: 'update', values: stored, before }
  }

  /** The step is built first and applied at once, since each change of the store has every pending row looked at again. */
  function apply(steps: Map<Key, Next>): void {
    if (!steps.size) return
    store.$patch((state) => fold(state, [...steps.keys()], (earlier, key) => steps.get(key)?.(earlier)))
    edits.afterChange()
  }

  function write(rows: readonly RowInput[]): WriteOutcome {
    const outcome: WriteOutcome = { changed: 0, readOnly: 0, added: [], refused: [] }
    const keys = keyRegister(grid)
    const check = createRowCheck(grid, keys)
    const keyPaths = keyFields(props.primaryKey)
    const steps = new Map<Key, Next>()
    const written: Written[] = []

    for (const [at, input] of byRow(rows)) {
      const { row } = input
      const [key, start] = row ? [input.key] : edits.asAdded(props.newRow?.() ?? {}, keys.next)
      if (key === undefined) continue
      if (!row && keys.has(key)) throw new Error(`A row with the key ${JSON.stringify(key)} exists already.`)
      const shown = row
        ? edits.edited(key, row)
        : withValues(cells.addedRow(key), cells.toCells(key, { ...start }))
      const { values, readOnly, refused } = check(input, key, shown)
      const count = Object.keys(values).length
      const movesKey = keyPaths.some((path) => Object.hasOwn(values, path))
      const savedKey = (movesKey ? keyOf(withValues(shown, values)) : key) ?? key
      const reported = props.batchEditing ? key : savedKey
      outcome.changed += count
      outcome.readOnly += readOnly
      for (const [{ field }, reason] of refused)
        outcome.refused.push({ at, key: row || count ? reported : undefined, field, reason })
      if (!count) continue

      if (movesKey || !row) keys.add(savedKey)
      if (row) {
        steps.set(
          key,
          update(key, row, values, () => cellsOf(shown, values)),
        )
      } else {
        const all = { ...start, ...cells.toStored(key, values) }
        steps.set(key, () => ({ type: 'add', values: all }))
        outcome.added.push(reported)
      }
      written.push({ key, savedKey, values, before: row && shown })
    }
    // The old cells are read now, since the app may change its rows in place.
    if (!props.batchEditing && written.length) {
      for (const one of written) one.before &&= cellsOf(one.before, one.values)
      history.push(written)
      history.splice(0, history.length - stepsKept)
    }
    apply(steps)
    return outcome
  }

  async function undo(): Promise<number> {
    await when(() => !edits.isSaving.value)
    const written = history.pop() ?? []
    const keyNow = ({ key, savedKey }: Written): Key => (edits.changeOf(key) ? key : savedKey)
    // Remote rows would be fetched one by one. With `detectConflicts` their server sees whether they have changed.
    const { partial } = source.value
    const rowOf = partial ? () => undefined : edits.findRows(written.map(keyNow))
    const steps = new Map<Key, Next>()
    let count = 0
    for (const one of written) {
      const key = keyNow(one)
      const [row, pending] = [rowOf(key), edits.changeOf(key)]
      if (!one.before) {
        // A server has given the row a key that is not known here.
        if (!pending && !row) continue
        // With new data, its key may have gone to another row.
        if (!pending && row && !sameCell(cellsOf(row, one.values), one.values)) continue
        steps.set(key, () => (pending?.type === 'add' ? undefined : { type: 'delete', values: {} }))
        count += Object.keys(one.values).length
      } else if (row || partial) {
        const now = row ? cellsOf(edits.edited(key, row), one.values) : one.values
        const back = Object.entries(one.before).filter(([field]) => sameCell(now[field], one.values[field]))
        if (back.length)
          steps.set(
            key,
            update(key, row, Object.fromEntries(back), () => now),
          )
        count += back.length
      }
    }
    apply(steps)
    return count
  }

  return {
    write,
    undo,
    mayAdd: () => !!props.allowAdding,
    canUndo: () => !props.batchEditing && history.length > 0,
  }
}
