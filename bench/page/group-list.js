// The least that shows groups: a list of plain text, for the peers that bring no markup of their own.
import { rowHeight } from './columns.js'
import { groupCells, rowCells } from './group-line.js'

const drawnLines = 24
/** Browsers cut taller elements short. */
const tallest = 30_000_000

function draw(body, lines, top) {
  const rows = lines.map((cells, index) => {
    const row = document.createElement('div')
    row.className = 'line'
    row.style.top = `${top + index * rowHeight}px`
    row.append(...cells.map((textContent) => Object.assign(document.createElement('span'), { textContent })))
    return row
  })
  body.replaceChildren(...rows)
}

/** `show` takes the number of lines, and a function that gives the cells of some, at once or later. */
export function groupList() {
  const scroller = Object.assign(document.createElement('div'), { className: 'lines' })
  const body = scroller.appendChild(document.createElement('div'))
  let list = { count: 0 }
  let latest
  async function update() {
    const { count, linesAt } = list
    const height = Math.min(tallest, count * rowHeight)
    body.style.height = `${height}px`
    const { scrollTop, clientHeight } = scroller
    const offset = scrollTop && (scrollTop * (count * rowHeight - clientHeight)) / (height - clientHeight)
    const start = Math.floor(offset / rowHeight)
    const asked = (latest = linesAt(start, Math.min(count, start + drawnLines)))
    const lines = await asked
    if (asked === latest) draw(body, lines, scrollTop - (offset % rowHeight))
  }
  scroller.addEventListener('scroll', update)
  return {
    show(count, linesAt) {
      if (!scroller.isConnected) document.querySelector('#host').append(scroller)
      list = { count, linesAt }
      return update()
    },
    kit: {
      total: () => list.count,
      scroller: () => (scroller.isConnected ? scroller : undefined),
      rows: () => body.children,
      cells: (row) => row.children,
    },
  }
}

/** A kit from code that gives a tree. `childrenOf` lists pairs of a key and a group, and `read` gives a group's figures. */
export function treeKit({ load, group, childrenOf, read }) {
  const { show, kit } = groupList()
  let root
  function layOut(isOpen) {
    const lines = []
    function add(parent, path) {
      for (const [key, child] of childrenOf(parent).sort(([a], [b]) => (a < b ? -1 : 1))) {
        lines.push([key, child])
        if (isOpen([...path, key])) add(child, [...path, key])
      }
    }
    add(root, [])
    show(lines.length, (start, end) =>
      lines.slice(start, end).map(([key, one]) => groupCells(key, read(one))),
    )
  }
  let levels
  return {
    ...kit,
    mount({ rows }) {
      load(rows)
      show(rows.length, (start, end) => rows.slice(start, end).map(rowCells))
    },
    group(fields) {
      root = group(fields)
      levels = fields.length
      layOut(({ length }) => length < levels)
    },
    toggle: (_, path, isOpen) => layOut((own) => own.length < levels && (isOpen || `${own}` !== `${path}`)),
  }
}
