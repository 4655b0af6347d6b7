import {
  ClientSideRowModelModule,
  ColumnApiModule,
  createGrid,
  NumberFilterModule,
  RowApiModule,
  TextFilterModule,
} from 'ag-grid-community'
import { formatters, rowHeight } from '../page/columns.js'

const modules = [
  ClientSideRowModelModule,
  ColumnApiModule,
  NumberFilterModule,
  RowApiModule,
  TextFilterModule,
]

function columnOf({ field, type, width }) {
  const format = formatters[type]
  return {
    field,
    width,
    filter: type === 'number' || type === 'currency' ? 'agNumberColumnFilter' : 'agTextColumnFilter',
    valueFormatter: format && (({ value }) => format(value)),
  }
}

export function agGridKit(more = {}, moreModules = []) {
  let api
  const kit = {
    mount({ host, rows, columns }) {
      const options = {
        rowData: rows,
        columnDefs: columns.map(columnOf),
        defaultColDef: { cellDataType: false, floatingFilter: true },
        rowHeight,
        headerHeight: 42,
        floatingFiltersHeight: 42,
        animateRows: false,
        ...more,
      }
      api = createGrid(host, options, { modules: [...modules, ...moreModules] })
    },
    filter: (field, filter) =>
      api.setFilterModel({ [field]: { filterType: 'text', type: 'contains', filter } }),
    clearFilter: () => api.setFilterModel(null),
    sort: (colId) => api.applyColumnState({ state: [{ colId, sort: 'asc' }], defaultState: { sort: null } }),
    total: () => api.getDisplayedRowCount(),
    scroller: () => document.querySelector('.ag-grid-viewport'),
    header: () => document.querySelector('.ag-header'),
    rows: () => document.querySelectorAll('.ag-row'),
    cells: (row) => row.querySelectorAll('.ag-cell'),
  }
  return { kit, api: () => api }
}
