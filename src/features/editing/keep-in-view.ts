import { nextTick, watch } from 'vue'
import { focusedNear } from '../../composables/dom'
import type { CellPlace } from '../../grid-core/layout/use-cell-focus'
import type { GridWithEdits } from './context'
import type { EditorState, RowDraft } from './use-editor'

/**
 * New data, a query or a page can take away the row that is being edited, and what is typed next would go to the row
 * in its place. So it is shown above the others until it is finished.
 */
export function keepInView(
  { shown, focus, viewport, edits }: GridWithEdits,
  { row, displaced }: EditorState,
): void {
  const { activeKey } = focus
  let formerPlace: CellPlace

  function goTo(place: CellPlace): void {
    const hadFocus = viewport.scroller.value?.contains(focusedNear(viewport.scroller.value))
    focus.activate(place)
    if (hadFocus) void nextTick(() => focus.resume())
  }

  function follow({ key, row: lastSeen }: RowDraft): void {
    const from = focus.active.value
    const { start, end } = viewport.rowAxis
    for (let index = start.value; index < end.value && !displaced.value.length; index++) {
      if (shown.keyAt('body', index) !== key) continue
      const place: CellPlace = { ...from, section: 'body', index }
      return from.section === 'body' ? focus.activate(place) : goTo(place)
    }
    if (!displaced.value.length) formerPlace = from
    displaced.value = [
      {
        key,
        get row() {
          return edits.savedRow(key) ?? lastSeen
        },
      },
    ]
    goTo({ ...from, section: 'top', index: shown.count('top') - 1 })
  }

  watch([row, () => row.value && activeKey()], ([draft]) => {
    const [kept] = displaced.value
    if (kept && kept.key !== draft?.key) {
      const wasActive = activeKey() === kept.key
      const { column } = focus.active.value
      displaced.value = []
      if (wasActive) goTo({ ...formerPlace, column })
    }
    if (draft && activeKey() !== draft.key) follow(draft)
  })
}
