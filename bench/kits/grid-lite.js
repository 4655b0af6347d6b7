import { IgcGridLite } from 'igniteui-grid-lite'
import 'igniteui-webcomponents/themes/light/bootstrap.css'
import { formatters, gridHeight, rowHeight } from '../page/columns.js'

IgcGridLite.register()

const dataTypes = { number: 'number', currency: 'number', boolean: 'boolean' }
let grid

function columnOf({ field, type, width }) {
  const format = formatters[type]
  return Object.assign(document.createElement('igc-grid-lite-column'), {
    field,
    dataType: dataTypes[type] ?? 'string',
    width: `${width}px`,
    sortable: true,
    filterable: true,
    cellTemplate: format && (({ value }) => format(value)),
  })
}

export default {
  mount({ host, rows, columns }) {
    grid = document.createElement('igc-grid-lite')
    // Its smallest size: rows of 32 pixels and a border.
    grid.style.cssText = `height:${gridHeight}px;--ig-size:var(--ig-size-small)`
    grid.sortingOptions = { mode: 'single' }
    grid.append(...columns.map(columnOf))
    grid.data = rows
    host.append(grid)
  },
  // `filter()` would add a second condition to the first.
  filter(key, searchTerm) {
    grid.clearFilter()
    grid.filter({ key, condition: 'contains', searchTerm })
  },
  clearFilter: () => grid.clearFilter(),
  // Its faster way: otherwise both texts are lower-cased for each comparison.
  sort(key) {
    grid.clearSort()
    grid.sort({ key, direction: 'ascending', caseSensitive: true })
  },
  total: () => grid.totalItems,
  scroller: () => grid.shadowRoot?.querySelector('igc-virtualizer'),
  sideScroller: () => grid.scrollWidth > grid.clientWidth && grid,
  // Its scroll area ends at 8.2 million pixels, whatever the number of rows.
  rowBeyondScrolling: () => grid.totalItems * rowHeight > 8.2e6 && grid.dataView.at(-1),
  rows: () => grid.shadowRoot.querySelectorAll('igc-grid-lite-row'),
  cells: (row) => row.shadowRoot?.querySelectorAll('igc-grid-lite-cell') ?? [],
}
