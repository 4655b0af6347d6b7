// What each step must show, worked out with plain array methods and none of any kit's code.
import { batchOf } from '../page/feed.js'
import { groupCells, rowCells } from '../page/group-line.js'
import { itemText } from '../page/list-item.js'
import { firstPivot, pivotCells, shownCells } from '../page/pivot-line.js'

const checkedRows = 6
const byCodeUnit = (a, b) => (a < b ? -1 : a > b ? 1 : 0)
const byLocale = new Intl.Collator('en-US').compare

const rowText = (row) => (row.inside ? groupText(row) : rowCells(row)).join(' | ')

function groupText({ key, inside }) {
  const sumOf = (field) => inside.reduce((sum, row) => sum + row[field], 0)
  return groupCells(key, {
    count: inside.length,
    quantity: sumOf('quantity') / inside.length,
    price: sumOf('price'),
  })
}

const holds = (text, part) => text.toLowerCase().includes(part)

function sorted(rows, field, order) {
  const compare = typeof rows[0][field] === 'string' && order === 'locale' ? byLocale : byCodeUnit
  return rows.toSorted((a, b) => compare(a[field], b[field]))
}

function flatResult(rows, [method, field, text], order) {
  if (method === 'filter') return rows.filter((row) => holds(row[field], text))
  return method === 'sort' ? sorted(rows, field, order) : rows
}

/** An update comes on top of those before it. */
function liveResult(rows, call) {
  if (call[0] !== 'update') return flatResult(rows, call)
  const updated = [...rows]
  for (let number = 1; number <= call[1]; number++)
    for (const { id, price } of batchOf(rows.length, number)) updated[id - 1] = { ...rows[id - 1], price }
  return sorted(updated, 'price')
}

/** Every step but the first has all rows open. A match is shown with its ancestors. */
function treeResult(rows, call) {
  if (call[0] === 'mount') return rows.filter(({ parentId }) => parentId === null)
  const children = new Map()
  for (const row of call[0] === 'sort' ? sorted(rows, call[1], 'locale') : rows) {
    if (!children.has(row.parentId)) children.set(row.parentId, [])
    children.get(row.parentId).push(row)
  }
  const under = (id) =>
    (children.get(id) ?? []).flatMap((row) => {
      const below = under(row.id)
      return call[0] !== 'filter' || below.length || holds(row[call[1]], call[2]) ? [row, ...below] : []
    })
  return under(null)
}

/** Every level but the last is open, except for the one group that a step has toggled. */
function groupsResult(rows, [method, fields, toggled, isOpen]) {
  function under(path, own) {
    if (method === 'mount' || path.length === fields.length) return own
    const groups = new Map()
    for (const row of own) {
      const key = row[fields[path.length]]
      if (!groups.has(key)) groups.set(key, [])
      groups.get(key).push(row)
    }
    return [...groups.keys()].sort(byLocale).flatMap((key) => {
      const [inner, inside] = [[...path, key], groups.get(key)]
      const showsInside = `${inner}` === `${toggled}` ? isOpen : inner.length < fields.length
      return [{ key, inside }].concat(showsInside ? under(inner, inside) : [])
    })
  }
  return under([], rows)
}

function pivotResult(rows, [method, ...fields]) {
  const [down, across] = method === 'mount' ? firstPivot : fields
  const keysOf = (field) => [...new Set(rows.map((row) => row[field]))].sort(byCodeUnit)
  const columns = keysOf(across)
    .slice(0, shownCells)
    .map((key) => rows.filter((row) => row[across] === key))
  const sumOf = (own) => (own.length ? own.reduce((sum, { price }) => sum + price, 0) : null)
  return keysOf(down).map((key) => {
    const sums = columns.map((column) => sumOf(column.filter((row) => row[down] === key)))
    return pivotCells(key, sums).join(' | ')
  })
}

function listedValues(rows, [method, text]) {
  const values = [...new Set(rows.map(({ email }) => email))]
  return (method === 'search' ? values.filter((value) => holds(value, text)) : values).sort(byLocale)
}

export function answerOf(suite, rows, call, order) {
  const resultOf =
    { tree: treeResult, groups: groupsResult, pivot: pivotResult, live: liveResult, values: listedValues }[
      suite.kind
    ] ?? flatResult
  const textOf =
    { list: (row) => itemText(row, suite.measured), pivot: String, values: String }[suite.kind] ?? rowText
  const result = resultOf(rows, call, order)
  return {
    total: result.length,
    first: result.slice(0, checkedRows).map(textOf),
    last: textOf(result.at(-1)),
  }
}
