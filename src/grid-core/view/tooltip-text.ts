import { windowOf } from '../../composables/dom'
import type { Grid } from '../context'
import { trySetting } from '../try-setting'

const textBoxes = '.wn-grid-text, .wn-grid-summary, .wn-grid-summary-label, .wn-grid-chips .wn-chip-label'

/** `scrollWidth` is rounded and leaves padding out, so it misses text that has only just got an ellipsis. */
function isTooNarrow(box: HTMLElement): boolean {
  const outer = box.getBoundingClientRect().width
  if (!outer) return false
  const range = box.ownerDocument.createRange()
  range.selectNodeContents(box)
  const style = windowOf(box).getComputedStyle(box)
  const edges = [style.paddingLeft, style.paddingRight, style.borderLeftWidth, style.borderRightWidth]
  // In a scaled or zoomed parent, rectangles are scaled and styles are not.
  const scale = outer / parseFloat(style.width) || 1
  const room = edges.reduce((width, edge) => width - parseFloat(edge) * scale, outer)
  return range.getBoundingClientRect().width > room + 0.05
}

/** Tall letters may stand out of their line by a pixel or two. */
const isTooLow = (box: HTMLElement): boolean => box.scrollHeight > box.clientHeight + 3

function isCutOff(cell: HTMLElement): boolean {
  const find = (selector: string): HTMLElement[] => [...cell.querySelectorAll<HTMLElement>(selector)]
  const boxes = find(textBoxes)
  if (boxes.some(isTooNarrow) || find('[data-wrap], .wn-grid-chips').some(isTooLow)) return true
  // Text runs into the padding only where it is cut, and an app's own element may do so by design.
  return cell.firstElementChild ? !boxes.length && cell.scrollWidth > cell.clientWidth : isTooNarrow(cell)
}

function shownText(cell: HTMLElement): string {
  const lines = [...cell.querySelectorAll('.wn-grid-summary')].map((line) => line.textContent)
  const box = cell.querySelector<HTMLElement>('.wn-grid-text') ?? cell
  // jsdom has no `innerText`.
  return (lines.join('\n') || (box.innerText ?? box.textContent)).trim()
}

/** What a cell's tooltip says: its text if that is cut off, and what its column adds. Empty when it has none. */
export function tooltipText(grid: Grid, cell: HTMLElement): string {
  const { focus, viewport, shown, presentRow } = grid
  const place = focus.cellOf(cell)?.place
  const column = place && viewport.columnAt(place.column)
  if (!place || !column || place.section === 'filter') return ''
  const { key, row: stored } = shown.at(place)
  if (!stored) return isCutOff(cell) ? shownText(cell) : ''

  const { tooltip } = column
  if (tooltip === false) return ''
  const row = presentRow(key, stored)
  const value = column.read(row)
  const fullText = (): string => (column.slot('cell') && shownText(cell)) || column.toText(value, row)
  const parts = new Set([tooltip === true || isCutOff(cell) ? fullText() : undefined])
  if (typeof tooltip === 'function') parts.add(trySetting(grid, 'tooltip', () => tooltip(value, row)))
  return [...parts].filter(Boolean).join('\n')
}
