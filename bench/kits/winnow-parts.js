import { createPinia } from 'pinia'
import { createApp, h, shallowRef } from 'vue'
import 'vue-winnow/style.css'
import { gridHeight, rowHeight } from '../page/columns.js'

const scroller = () => document.querySelector('.wn-grid-scroller')
const headerRows = () => document.querySelectorAll('.wn-grid-head > [role=row]').length

/** The grid and the tree grid are driven alike. */
export function winnowKit(component, props) {
  const grid = shallowRef()
  return {
    mount({ host, rows, columns }) {
      const all = {
        ref: grid,
        data: rows,
        columns: columns.map(({ field, type, width }) => ({ field, dataType: type, width, sortable: true })),
        primaryKey: 'id',
        height: gridHeight,
        rowHeight,
        allowFiltering: true,
        ...props,
      }
      createApp(() => h(component, all))
        .use(createPinia())
        .mount(host)
    },
    filter: (field, text) => grid.value.filter(field, text, 'contains'),
    clearFilter: () => grid.value.clearFilter(),
    sort: (field) => grid.value.sort(field),
    expandAll: () => grid.value.expandAll(),
    total: () => scroller()?.ariaRowCount - headerRows(),
    isBusy: () => scroller().ariaBusy === 'true',
    scroller,
    header: () => document.querySelector('.wn-grid-head'),
    rows: () => document.querySelectorAll('[data-section=body]'),
    cells: (row) => row.children,
  }
}
