// Only the groups are put in order, and outside the table, whose own sorting would order every row too.
import {
  aggregationFn_count,
  aggregationFn_mean,
  aggregationFn_sum,
  columnGroupingFeature,
  createGroupedRowModel,
  rowAggregationFeature,
  tableFeatures,
  useTable,
} from '@tanstack/vue-table'
import { shallowRef } from 'vue'
import { columnsOf } from '../page/columns.js'
import { treeKit } from '../page/group-list.js'

const totals = { id: aggregationFn_count, quantity: aggregationFn_mean, price: aggregationFn_sum }
let table

export default treeKit({
  load(rows) {
    table = useTable({
      features: tableFeatures({
        columnGroupingFeature,
        rowAggregationFeature,
        groupedRowModel: createGroupedRowModel(),
      }),
      data: shallowRef(rows),
      columns: columnsOf().map(({ field }) => ({ accessorKey: field, aggregationFn: totals[field] })),
    })
    table.getRowModel()
  },
  group(fields) {
    table.setGrouping(fields)
    return { subRows: table.getRowModel().rows }
  },
  childrenOf: ({ subRows }) => subRows.map((group) => [group.original[group.groupingColumnId], group]),
  read: (group) => ({
    count: group.getValue('id'),
    quantity: group.getValue('quantity'),
    price: group.getValue('price'),
  }),
})
