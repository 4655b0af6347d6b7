const widestFit = 800

/** For each of some placed columns, the width at which none of its drawn cells is cut off. */
export function fitWidths(scroller: HTMLElement, places: number[]): number[] {
  const columns = places.map((place) => [
    ...scroller.querySelectorAll<HTMLElement>(
      `.wn-grid-row:not([data-section="filter"]) > [aria-colindex="${place + 1}"]:not([data-covers], :scope .wn-grid *)`,
    ),
  ])
  const cells = columns.flat()
  const given = cells.map((cell) => cell.style.width)
  for (const cell of cells) cell.style.width = 'max-content'
  const widest = columns.map((column) => column.reduce((most, cell) => Math.max(most, cell.offsetWidth), 0))
  cells.forEach((cell, index) => (cell.style.width = given[index]))
  return widest.map((width) => Math.min(widestFit, width + 1))
}
