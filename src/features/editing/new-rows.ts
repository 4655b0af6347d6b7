import { nextTick, watch } from 'vue'
import { lastPageOf } from '../../composables/ranges'
import { when } from '../../composables/when'
import type { Key } from '../../query/types'
import type { GridWithEdits } from './context'
import { forgetRows } from './forget-rows'
import type { EditorState } from './use-editor'
import type { GridEdits } from './use-edits'

export function finishAdding(edits: GridEdits): void {
  edits.unfinished.key = undefined
  edits.afterChange()
}

/** Adding a row and filling it in are one step to undo, and giving it up is none. */
export function endNewRow(edits: GridEdits, key: Key, isKept: boolean): void {
  if (!isKept && edits.changeOf(key)) edits.store.remove([key])
  finishAdding(edits)
  const steps = edits.store.undoSteps
  const [added, ended] = steps.slice(-2).map((step) => step.length === 1 && step[0].key === key && step[0])
  if (added && ended && !added.change && ended.change) steps.splice(isKept ? -1 : -2)
}

/** An added row can go by undo or discard, and a server gives it another key. The next may get the same stand-in. */
export function forgetGoneRows(
  { edits, features }: GridWithEdits,
  { row }: EditorState,
  cancel: () => void,
): void {
  watch(
    () => edits.store.changes.filter(({ type }) => type === 'add'),
    (_, before) => {
      const gone = before.map(({ key }) => key).filter((key) => !edits.exists(key))
      if (row.value?.isNew && gone.includes(row.value.key)) cancel()
      forgetRows(features, gone)
    },
    { flush: 'post' },
  )
}

/** Turns to the page on which an added row stands, and waits until its rows are there. */
export async function turnToAddedRow(
  { source: rows, paging, edits }: GridWithEdits,
  key: Key,
): Promise<void> {
  const { pagedTotal } = rows.value
  const added = edits.addedKeys.value
  if (paging.window.value && pagedTotal !== undefined && added.includes(key))
    paging.store.setPage(lastPageOf(pagedTotal + added.length, paging.store.perPage))
  await nextTick()
  await when(() => !rows.value.busy)
}
