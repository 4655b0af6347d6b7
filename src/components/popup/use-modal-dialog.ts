import { onBeforeUnmount, onMounted, type Ref } from 'vue'
import { focusedNear } from '../../composables/dom'
import { holdTab } from '../common/hold-tab'
import { isComposing } from '../common/is-composing'
import { closeWhenAway } from './close-when-away'

/** Keeps a `<dialog>` open and modal for as long as its component lives. Gives the listeners to bind to it. */
export function useModalDialog(
  dialog: Readonly<Ref<HTMLDialogElement | null>>,
  firstFocus: (dialog: HTMLDialogElement) => HTMLElement | null | undefined,
  close: () => void,
): { onKeydown(event: KeyboardEvent): void; onCancel(): void; onClose(): void } {
  let opener: HTMLElement | null | undefined

  onMounted(() => {
    const element = dialog.value
    if (!element) return
    opener = focusedNear(element) as typeof opener
    // The simulated DOMs that apps test in may have no modal dialogs.
    if (element.isConnected && element.showModal) element.showModal()
    else element.setAttribute('open', '')
    firstFocus(element)?.focus()
  })
  onBeforeUnmount(() => {
    // Closing is what makes the browser give the focus back; removal alone does not.
    if (dialog.value?.close) dialog.value.close()
    else opener?.focus()
  })
  closeWhenAway(close)

  function onKeydown(event: KeyboardEvent): void {
    event.stopPropagation()
    holdTab(event)
    if (event.key !== 'Escape' || event.defaultPrevented || isComposing(event)) return
    // The browser's own answer to Escape may close a dialog around this one as well.
    event.preventDefault()
    close()
  }

  return { onKeydown, onCancel: close, onClose: close }
}
