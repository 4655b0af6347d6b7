import { runAggregate, runQuery, type QueryColumn } from 'vue-winnow/query'

const columns: QueryColumn[] = [
  { field: 'id', dataType: 'number' },
  { field: 'sensor', dataType: 'string' },
  { field: 'level', dataType: 'number' },
]
const readings = Array.from({ length: 50_000 }, (_, index) => ({
  id: index + 1,
  sensor: `Sensor ${index % 50}`,
  level: (index * 7) % 1000,
}))

self.onmessage = ({ data: { method, query, timeZone }, ports: [port] }) => {
  try {
    const run = method === 'aggregate' ? runAggregate : runQuery
    port?.postMessage({ result: run(readings, query, { columns, timeZone }) })
  } catch (error) {
    port?.postMessage({ error })
  }
}
