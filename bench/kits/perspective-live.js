// The engine in its worker, without the viewer: a table with an index, and a sorted view of which 24 lines are read.
import { batchOf } from '../page/feed.js'
import { rowCells } from '../page/group-line.js'
import { groupList } from '../page/group-list.js'
import { loadTable, startWorker } from './perspective-parts.js'

const { show, kit } = groupList()
let client, table, view, rowCount, onUpdate

const showView = () =>
  show(rowCount, async (start, end) => (await view.to_json({ start_row: start, end_row: end })).map(rowCells))

export default {
  ...kit,
  prepare: async () => (client = await startWorker()),
  async mount(input) {
    rowCount = input.rows.length
    table = await loadTable(client, input, { index: 'id' })
    view = await table.view()
    await showView()
  },
  async sort(field) {
    await view.delete()
    view = await table.view({ sort: [[field, 'asc']] })
    await view.on_update(() => onUpdate?.())
    await showView()
  },
  async update(number) {
    // `update` resolves before the view has the changes.
    const updated = new Promise((resolve) => (onUpdate = resolve))
    await table.update(batchOf(rowCount, number))
    await updated
    await showView()
  },
}
