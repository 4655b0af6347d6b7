import { h, shallowRef } from 'vue'
import { WnCellRange, WnGrid } from 'vue-winnow'
import { winnowKit } from './winnow-parts.js'

const pastedRows = 10_000
const grid = shallowRef()
const data = shallowRef()
let onCommitted

const EditableGrid = (props) =>
  h(
    WnGrid,
    {
      ...props,
      ref: grid,
      data: data.value ?? props.data,
      columns: props.columns.map((column) => ({ ...column, editable: column.field !== 'id' })),
      'onUpdate:data': (rows) => (data.value = rows),
      onCommitted: () => onCommitted(),
    },
    () => h(WnCellRange),
  )
EditableGrid.inheritAttrs = false

/** The ways between the grid and a spreadsheet. */
export default {
  ...winnowKit(EditableGrid),

  /** The last rows go over the first, in every column but the key, as a spreadsheet in the United States shows them. */
  paste({ rows, columns }) {
    const writable = columns.slice(1)
    const grouped = new Intl.NumberFormat('en-US').format
    const textOf = {
      string: String,
      number: grouped,
      currency: new Intl.NumberFormat('en-US', { style: 'currency', currency: 'USD' }).format,
      date: (day) => day.replace(/(\d+)-(\d+)-(\d+)/, '$2/$3/$1'),
      boolean: (flag) => (flag ? 'TRUE' : 'FALSE'),
    }
    const sources = rows.slice(-pastedRows)
    const lines = sources.map((row) => writable.map(({ field, type }) => textOf[type](row[field])).join('\t'))
    const clipboardData = new DataTransfer()
    clipboardData.setData('text/plain', `${lines.join('\r\n')}\r\n`)
    const cell = document.querySelector(
      `[data-section=body][data-index="0"] > [data-field=${writable[0].field}]`,
    )
    cell.focus()
    return {
      run: () =>
        new Promise((resolve) => {
          onCommitted = resolve
          cell.dispatchEvent(new ClipboardEvent('paste', { clipboardData, bubbles: true, cancelable: true }))
        }),
      check() {
        const wrong = rows.findIndex((row, at) =>
          writable.some(({ field }) => data.value[at][field] !== (sources[at] ?? row)[field]),
        )
        if (wrong >= 0) throw new Error(`Row ${wrong} is ${JSON.stringify(data.value[wrong])}.`)
      },
    }
  },

  exportXlsx({ rows }) {
    let file, written
    return {
      run: async () =>
        void (file = await grid.value.exportXlsx({ onProgress: (count) => (written = count) })),
      check() {
        if (written !== rows.length || file.size < rows.length * 10)
          throw new Error(`${written} rows were written, in ${file.size} bytes.`)
      },
    }
  },
}
