// Reads what a kit shows from the boxes and the text of its elements, the same way for every kit.

/** Borders, and what is left beside the last column. */
const slack = { across: 24, down: 2 }

function viewportOf(kit) {
  const scroller = kit.scroller()
  const { top, left } = scroller.getBoundingClientRect()
  const host = document.querySelector('#host').getBoundingClientRect()
  return {
    top: Math.max(top, kit.header?.()?.getBoundingClientRect().bottom ?? top),
    bottom: top + scroller.clientHeight,
    left: Math.max(left, host.left),
    right: Math.min(left + scroller.clientWidth, host.right),
  }
}

function between(elements, start, end, viewport) {
  return [...elements]
    .map((element) => ({ element, box: element.getBoundingClientRect() }))
    .filter(({ box }) => box[end] > viewport[start] + 2 && box[start] < viewport[end] - 2)
    .sort((a, b) => a.box[start] - b.box[start])
}

function covers(parts, start, end, viewport, allowed) {
  let reached = viewport[start]
  for (const { box } of parts) if (box[start] <= reached + allowed) reached = box[end]
  return reached >= viewport[end] - allowed
}

const rowsIn = (kit, viewport) => between(kit.rows(), 'top', 'bottom', viewport)
const cellsIn = (kit, row, viewport) => between(kit.cells(row.element), 'left', 'right', viewport)
const textOf = ({ element }) => (element.shadowRoot ?? element).textContent.trim()

/** The visible rows from the top, each as the texts of its first ten visible cells. */
export function readScreen(kit, most = Infinity) {
  if (!kit.scroller()) return []
  const viewport = viewportOf(kit)
  return rowsIn(kit, viewport)
    .slice(0, most)
    .map((row) => cellsIn(kit, row, viewport).slice(0, 10).map(textOf).join(' | '))
}

/** Whether some of the viewport has no row, no cell or a cell without text. */
export function hasBlanks(kit) {
  const viewport = viewportOf(kit)
  const rows = rowsIn(kit, viewport)
  const isFilled = (cells) => covers(cells, 'left', 'right', viewport, slack.across) && cells.every(textOf)
  return !(
    covers(rows, 'top', 'bottom', viewport, slack.down) &&
    rows.every((row) => isFilled(cellsIn(kit, row, viewport)))
  )
}
