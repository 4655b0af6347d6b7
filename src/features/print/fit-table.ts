import { windowOf } from '../../composables/dom'

/** Room to spare, so that text does not wrap at every word. */
const slack = 1.1
/** In em, for a grid that is shown only on paper and so cannot be measured. */
const assumedColumnWidth = 7

/**
 * Tells print.css the least width of the table, in em. The paper's width is not known until the page is laid out for it,
 * so it is the style sheet that works out the size of the type.
 */
export function fitTable(sheet: HTMLElement, table: HTMLElement, columnCount: number): void {
  sheet.toggleAttribute('data-measuring', true)
  const measured = table.offsetWidth / parseFloat(windowOf(table).getComputedStyle(table).fontSize)
  sheet.toggleAttribute('data-measuring', false)
  table.style.setProperty('--_least-width', `${measured * slack || columnCount * assumedColumnWidth}`)
}
