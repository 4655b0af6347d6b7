import { createApp } from 'vue'
import TanstackGrid from './TanstackGrid.vue'

let grid

export default {
  mount({ host, rows, columns }) {
    grid = createApp(TanstackGrid, { data: rows, columns }).mount(host)
  },
  filter: (id, value) => grid.table.setColumnFilters([{ id, value }]),
  clearFilter: () => grid.table.setColumnFilters([]),
  sort: (id) => grid.table.setSorting([{ id, desc: false }]),
  total: () => grid.rows.length,
  scroller: () => document.querySelector('.scroller'),
  header: () => document.querySelector('.head'),
  rows: () => document.querySelectorAll('.row'),
  cells: (row) => row.children,
}
