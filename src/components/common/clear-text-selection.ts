import { windowOf } from '../../composables/dom'

/** For a press with Shift that means a range of something else, and must not select text. */
export function clearTextSelection({ target }: Event): void {
  windowOf(target as Node)
    .getSelection()
    ?.removeAllRanges()
}
