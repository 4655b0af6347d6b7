const widestFit = 800

/** The width at which none of a column's drawn cells is cut off. */
export function fitWidth(scroller: HTMLElement, place: number): number {
  const cells = [
    ...scroller.querySelectorAll<HTMLElement>(
      `.wn-grid-row:not([data-section="filter"]) > [aria-colindex="${place + 1}"]:not(:scope .wn-grid *)`,
    ),
  ]
  const widths = cells.map((cell) => cell.style.width)
  for (const cell of cells) cell.style.width = 'max-content'
  const widest = cells.reduce((most, cell) => Math.max(most, cell.offsetWidth), 0)
  cells.forEach((cell, index) => (cell.style.width = widths[index]))
  return Math.min(widestFit, widest + 1)
}
