import { useEventListener } from '@vueuse/core'
import { focusControl } from '../../components/common/controls'
import { focusedNear, windowOf } from '../../composables/dom'
import type { Grid } from '../../grid-core/context'
import type { CellHandler } from '../../grid-core/feature'
import { used } from '../../grid-core/keys'

/** Follows the focus into details, and returns the key handler that takes it there. */
export function useDetailFocus(
  { viewport, focus, features }: Grid,
  holdStill: () => void,
): CellHandler<KeyboardEvent> {
  /** The drawn details of this grid, without those of the grids inside them. */
  const details = (): HTMLElement[] => [
    ...(viewport.scroller.value?.querySelectorAll<HTMLElement>('.wn-detail:not(:scope .wn-grid *)') ?? []),
  ]
  const indexOf = (detail: HTMLElement): number => Number(detail.parentElement?.dataset.below)

  // The grid always draws the row of the active cell, so a detail that holds the focus survives scrolling.
  function activateFocusedRow(): void {
    const detail = details().find((one) => one.contains(focusedNear(one)))
    if (!detail) return
    if (features.all('canLeaveRow').every((canLeave) => canLeave()))
      focus.activate({ ...focus.active.value, section: 'body', index: indexOf(detail) })
    else void focus.resume()
  }

  // A key or the focus may scroll to a row, which is in its place by the next frame.
  const holdStillSoon = (): void => void windowOf(viewport.scroller.value).requestAnimationFrame(holdStill)

  useEventListener(viewport.scroller, 'focusin', [activateFocusedRow, holdStillSoon])

  return ({ key, shiftKey }, { section, index }) => {
    holdStillSoon()
    if (key !== 'Tab' || shiftKey || section !== 'body') return false
    const detail = details().find((one) => indexOf(one) === index)
    return detail && (focusControl(detail) || used(detail.focus()))
  }
}
