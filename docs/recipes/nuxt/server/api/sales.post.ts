import { serveSource, sqlSource, type SqlColumn } from 'vue-winnow/sources'

// The browser can read only these columns, and write only the editable ones.
const columns: SqlColumn[] = [
  { field: 'id', dataType: 'number' },
  { field: 'product', dataType: 'string', editable: true, notBlank: true },
  { field: 'country', dataType: 'string', editable: true },
  { field: 'sold', dataType: 'date', editable: true },
  { field: 'amount', dataType: 'currency', editable: true },
]

// This runs once, at the first request. Nuxt's server build allows no top-level await.
export default defineLazyEventHandler(async () => {
  const driver = await openDatabase()
  const sales = sqlSource({ ...driver, table: 'sales', primaryKey: 'id', columns })
  return fromWebHandler(serveSource(sales, { columns, save: true }))
})
