// The engine in its worker, without the viewer. Line 0 of a view is the grand total, which is left out.
import { groupList } from '../page/group-list.js'
import { firstPivot, pivotCells, shownCells } from '../page/pivot-line.js'
import { loadTable, startWorker } from './perspective-parts.js'

const { show, kit } = groupList()
let client, table, view

async function pivot(rows, columns) {
  const before = view
  const shown = await table.view({ group_by: [rows], split_by: [columns], columns: ['price'] })
  view = shown
  await show((await shown.num_rows()) - 1, async (start, end) => {
    const window = { start_row: start + 1, end_row: end + 1, end_col: shownCells }
    const { __ROW_PATH__: paths, ...sums } = await shown.to_columns(window)
    const figures = Object.values(sums)
    return paths.map(([key], line) =>
      pivotCells(
        key,
        figures.map((column) => column[line]),
      ),
    )
  })
  await before?.delete()
}

export default {
  ...kit,
  pivot,
  prepare: async () => (client = await startWorker()),
  async mount(input) {
    table = await loadTable(client, input)
    await pivot(...firstPivot)
  },
}
