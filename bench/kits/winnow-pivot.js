import { h, shallowRef } from 'vue'
import { WnPivotGrid } from 'vue-winnow'
import { firstPivot, shownCells } from '../page/pivot-line.js'
import { winnowKit } from './winnow-parts.js'

const pivotOf = (rows, columns) => ({
  rows: [{ field: rows }],
  columns: [{ field: columns }],
  values: [{ field: 'price', summary: 'sum' }],
})
const pivot = shallowRef(pivotOf(...firstPivot))
const PivotGrid = (_, { attrs: { data, columns, height, rowHeight } }) =>
  h(WnPivotGrid, { data, columns, height, rowHeight, pivot: pivot.value })
PivotGrid.inheritAttrs = false

const kit = winnowKit(PivotGrid)

export default {
  ...kit,
  pivot: (rows, columns) => (pivot.value = pivotOf(rows, columns)),
  // Without the caption over the columns, and the grand total.
  total: () => kit.total() - 2,
  cells: (row) => [...row.children].slice(0, shownCells),
}
