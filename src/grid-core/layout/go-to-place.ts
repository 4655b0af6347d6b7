import type { Key } from '../../query/types'
import type { GridPlace } from '../../stores/chunk'
import type { Grid } from '../context'
import { indexNear } from './find-row'
import type { CellPlace } from './use-cell-focus'

/** Where a run of rows starts now. It goes by most of them, since an edit may have sorted one far away. */
function startNear(shown: Grid['shown'], keys: readonly Key[], before: number): number {
  const starts = keys.flatMap((key, step) => {
    const index = indexNear(shown, key, before + step)
    return index === undefined ? [] : Math.max(0, index - step)
  })
  return starts.sort((a, b) => a - b)[starts.length >> 1] ?? before
}

/** Scrolls to a place's rows, which are at `expected` unless others have come or gone, and activates its cell. */
export function goToPlace({ shown, viewport, focus }: Grid, place: GridPlace, expected: number): void {
  const row = startNear(shown, place.keys ?? [], expected)
  viewport.rowAxis.scrollTo(row, { offset: place.offset })
  const { key, ...cell } = place.cell
  if (cell.section === 'body') {
    const moved = Math.max(0, cell.index + row - (place.branch?.index ?? place.row))
    cell.index = indexNear(shown, key, moved) ?? moved
  }
  focus.activate(cell as CellPlace)
}
