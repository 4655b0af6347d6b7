import { serveSource, sqlSource } from 'vue-winnow/sources'
import { driver } from './database.js'

// The browser can read only these columns, and write only the editable ones.
const columns = [
  { field: 'id', dataType: 'number' },
  { field: 'product', dataType: 'string', editable: true, notBlank: true },
  { field: 'country', dataType: 'string', editable: true },
  { field: 'sold', dataType: 'date', editable: true },
  { field: 'amount', dataType: 'currency', editable: true },
]

const sales = sqlSource({ ...driver, table: 'sales', primaryKey: 'id', columns })

export const handleSales = serveSource(sales, { columns, save: true })
