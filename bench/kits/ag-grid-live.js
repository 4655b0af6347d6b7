// Transactions, with row ids and `deltaSort`, which sorts only the changed rows.
import { ClientSideRowModelApiModule } from 'ag-grid-community'
import { batchOf } from '../page/feed.js'
import { agGridKit } from './ag-grid-parts.js'

const { kit, api } = agGridKit({ getRowId: ({ data }) => `${data.id}`, deltaSort: true }, [
  ClientSideRowModelApiModule,
])
let rows

export default {
  ...kit,
  prepare: (input) => void (rows = input.rows),
  update(number) {
    const update = batchOf(rows.length, number).map(({ id, price }) => ({ ...rows[id - 1], price }))
    api().applyTransaction({ update })
  },
}
