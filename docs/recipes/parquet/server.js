import { createServer } from 'node:http'
import { DuckDBInstance } from '@duckdb/node-api'
import { columnsOf, duckdbDriver, nodeHandler, serveSource, sqlSource } from 'vue-winnow/sources'

const connection = await (await DuckDBInstance.create()).connect()
// A file has no primary key, so the number of each row in the file stands in for one.
await connection.run(`CREATE VIEW trips AS FROM read_parquet('trips.parquet', file_row_number = true)`)

const driver = duckdbDriver(connection)
const columns = await columnsOf(driver, 'trips')
const trips = sqlSource({ ...driver, table: 'trips', primaryKey: 'file_row_number', columns })

export const server = createServer(nodeHandler(serveSource(trips, { columns })))
server.listen(Number(process.env.API_PORT ?? 3000), '127.0.0.1')
