import { h } from 'vue'
import { useLiveRows, WnGrid } from 'vue-winnow'
import { winnowKit } from './winnow-parts.js'

/** A grid of live rows. `apply` takes ids and their new prices. */
export function liveKit({ props, summaries = {}, children } = {}) {
  let live
  const LiveGrid = {
    props: ['data', 'columns'],
    setup({ data, columns }, { expose }) {
      live = useLiveRows(data, { primaryKey: 'id' })
      const summed = columns.map((column) => ({ ...column, summaries: summaries[column.field] }))
      let grid
      const ref = (instance) => (grid = instance)
      expose({ sort: (field) => grid.sort(field) })
      return () => h(WnGrid, { ref, data: live.rows, columns: summed }, children)
    },
  }
  return {
    kit: winnowKit(LiveGrid, props),
    rows: () => live.rows,
    apply: (updates) =>
      live.apply(updates.map(({ id, price }) => ({ type: 'update', key: id, values: { price } }))),
  }
}
