import { windowOf } from '../composables/dom'
import type { Grid } from './context'

export async function writeClipboard({ viewport }: Grid, text: string): Promise<void> {
  // Only the window that has the focus may write.
  const { document, navigator } = windowOf(viewport.scroller.value)
  try {
    await navigator.clipboard.writeText(text)
  } catch (error) {
    // A page on plain HTTP, or in a frame, has only the older way.
    const fill = (event: ClipboardEvent): void => (
      event.preventDefault(),
      event.clipboardData?.setData('text/plain', text)
    )
    document.addEventListener('copy', fill)
    const isCopied = document.execCommand('copy')
    document.removeEventListener('copy', fill)
    if (!isCopied) throw error
  }
}
