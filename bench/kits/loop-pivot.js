// The floor: a loop written for these very fields, which knows that no cell is blank or misspelled.
import { groupList } from '../page/group-list.js'
import { firstPivot, pivotCells } from '../page/pivot-line.js'

const { show, kit } = groupList()
const ascending = (a, b) => (a < b ? -1 : 1)
let rows

function add(table, rowKey, columnKey, price) {
  let cells = table.get(rowKey)
  if (!cells) table.set(rowKey, (cells = new Map()))
  const cell = cells.get(columnKey)
  if (cell) cell.sum += price
  else cells.set(columnKey, { sum: price })
}

const loops = {
  'country,category'(table) {
    for (let i = 0; i < rows.length; i++) add(table, rows[i].country, rows[i].category, rows[i].price)
  },
  'category,country'(table) {
    for (let i = 0; i < rows.length; i++) add(table, rows[i].category, rows[i].country, rows[i].price)
  },
  'country,quantity'(table) {
    for (let i = 0; i < rows.length; i++) add(table, rows[i].country, rows[i].quantity, rows[i].price)
  },
}

function pivot(...fields) {
  const table = new Map()
  loops[fields](table)
  const columns = new Set()
  for (const cells of table.values()) for (const key of cells.keys()) columns.add(key)
  const [rowKeys, columnKeys] = [table.keys(), columns].map((keys) => [...keys].sort(ascending))
  const cellsOf = (key) => columnKeys.map((column) => table.get(key).get(column)?.sum)
  show(rowKeys.length, (start, end) => rowKeys.slice(start, end).map((key) => pivotCells(key, cellsOf(key))))
}

export default {
  ...kit,
  pivot,
  mount(input) {
    rows = input.rows
    pivot(...firstPivot)
  },
}
