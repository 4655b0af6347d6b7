import { useEventListener } from '@vueuse/core'
import { nextTick, onScopeDispose, watch } from 'vue'
import { isComposing } from '../../components/common/is-composing'
import { focusedNear, windowOf } from '../../composables/dom'
import type { GridWithEdits } from './context'
import type { EditorActions } from './editor-actions'
import type { EditorState } from './use-editor'

// TypeScript does not know the EditContext API yet.
interface EditContext extends EventTarget {
  readonly text: string
  updateControlBounds(bounds: DOMRect): void
  updateSelectionBounds(bounds: DOMRect): void
}
type EditableCell = HTMLElement & { editContext?: EditContext | null }

/** Korean ends one composition and begins the next with the same key, and the focus must not move between the two. */
const nextCompositionWithin = 30

/** Looks like the editor that is to come. */
function createPreview(cell: HTMLElement): HTMLInputElement {
  const preview = cell.ownerDocument.createElement('input')
  preview.className = 'wn-input wn-grid-editor-input'
  preview.inert = true
  preview.setAttribute('form', '')
  preview.style.cssText = 'position: absolute; inset: 0; text-decoration: underline'
  return cell.appendChild(preview)
}

function release(cell: EditableCell): void {
  cell.editContext = null
  cell.style.removeProperty('caret-color')
}

/**
 * Lets an input method or a dead key begin an edit. Browsers turn input methods off outside editable elements, and a
 * composition ends when the focus moves. So the focused cell takes the text through an `EditContext`, and the editor
 * opens once it is committed.
 */
export function composeOnCell(
  { viewport: { scroller }, focus }: GridWithEdits,
  state: EditorState,
  { canEdit, start }: Pick<EditorActions, 'canEdit' | 'start'>,
): void {
  let cell: EditableCell | undefined
  let preview: HTMLInputElement | undefined
  let timer: ReturnType<typeof setTimeout> | undefined
  /** An editable element would bring up a phone's keyboard, and its links could not be clicked. */
  let isPointing = false

  function detach(): void {
    const left = cell
    cell = undefined
    // A context that is taken away while its element is losing the focus goes on to swallow all typing in the page.
    if (left === focusedNear(left)) release(left)
    else if (left) setTimeout(() => left !== cell && release(left))
    preview?.remove()
    preview = undefined
    clearTimeout(timer)
  }

  function openEditor(): void {
    const place = focus.cellOf(cell ?? null)?.place
    const text = preview?.value
    detach()
    if (!(place && text?.trim() && start(place, text))) update()
  }

  function openSoon(): void {
    clearTimeout(timer)
    timer = setTimeout(openEditor, nextCompositionWithin)
  }

  function attach(element: EditableCell, context: EditContext): void {
    let isUnfinished = false
    const on = (type: string, listener: () => void): void =>
      context.addEventListener(type, () => cell?.editContext === context && listener())
    on('compositionstart', () => {
      isUnfinished = true
      clearTimeout(timer)
      // The list of candidates opens beside these.
      context.updateControlBounds(element.getBoundingClientRect())
      context.updateSelectionBounds(element.getBoundingClientRect())
    })
    on('textupdate', () => {
      if (isUnfinished || context.text.trim()) (preview ??= createPreview(element)).value = context.text
      if (!isUnfinished) openEditor()
    })
    on('compositionend', () => {
      isUnfinished = false
      openSoon()
    })
    cell = element
    element.editContext = context
    element.style.caretColor = 'transparent'
  }

  function editableCell(target: EventTarget | null | undefined): ReturnType<typeof focus.cellOf> {
    const found = focus.cellOf(target ?? null)
    return found && found.element === target && !state.cell.value && canEdit(found.place) ? found : undefined
  }

  function update(): void {
    const element = isPointing ? undefined : editableCell(focusedNear(scroller.value))?.element
    if (element === cell) return
    if (preview) return openSoon()
    detach()
    const { EditContext } = windowOf(element) as { EditContext?: new () => EditContext }
    if (element && EditContext) attach(element, new EditContext())
  }

  function onKeydown(event: KeyboardEvent): void {
    const isForInputMethod = isComposing(event) || (event.key === 'Dead' && !event.metaKey)
    if (preview) {
      event.stopPropagation()
      // The editor has the focus before this key is typed.
      if (!isForInputMethod) openEditor()
      return
    }
    const place = isForInputMethod && !cell && editableCell(event.target)?.place
    // With no `EditContext`, the editor must open now to get the composition that this key begins.
    if (place && start(place, '')) event.stopPropagation()
    isPointing = false
    update()
  }

  function onPointer({ type, pointerType }: PointerEvent): void {
    isPointing = type === 'pointerdown' || pointerType === 'touch'
    update()
  }

  useEventListener(scroller, 'keydown', onKeydown, { capture: true })
  useEventListener(scroller, ['pointerdown', 'click'], onPointer, { capture: true })
  useEventListener(scroller, ['focusin', 'focusout'], update)
  watch([state.cell, state.editable], update, { flush: 'post' })
  void nextTick(update)
  onScopeDispose(detach)
}
