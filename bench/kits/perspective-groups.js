// The engine in its worker, without the viewer. Line 0 of a grouped view is the grand total, which is left out.
import { groupCells, rowCells } from '../page/group-line.js'
import { groupList } from '../page/group-list.js'
import { loadTable, startWorker } from './perspective-parts.js'

const { show, kit } = groupList()
let client, table, view

async function showView(skipped, cellsOf) {
  const shown = view
  await show((await shown.num_rows()) - skipped, async (start, end) =>
    (await shown.to_json({ start_row: start + skipped, end_row: end + skipped })).map(cellsOf),
  )
}
const showGroups = () =>
  showView(1, ({ __ROW_PATH__: path, id, quantity, price }) =>
    groupCells(path.at(-1), { count: id, quantity, price }),
  )

export default {
  ...kit,
  prepare: async () => (client = await startWorker()),
  async mount(input) {
    table = await loadTable(client, input)
    view = await table.view()
    await showView(0, rowCells)
  },
  async group(fields) {
    const before = view
    const aggregates = { id: 'count', quantity: 'mean', price: 'sum' }
    view = await table.view({ group_by: fields, columns: Object.keys(aggregates), aggregates })
    await showGroups()
    await before.delete()
  },
  /** The group is the first of its level, so its line is its level. */
  async toggle(_, path, isOpen) {
    await view[isOpen ? 'expand' : 'collapse'](path.length)
    await showGroups()
  },
}
