import express from 'express'
import { nodeHandler } from 'vue-winnow/sources'
import { handleSales } from './sales.js'

const app = express()
app.post('/api/sales', nodeHandler(handleSales))

const port = Number(process.env.API_PORT ?? 3000)
app.listen(port, '127.0.0.1', (error) => {
  if (error) throw error
  console.log(`The API is on port ${port}.`)
})
