import { serve } from '@hono/node-server'
import { Hono } from 'hono'
import { handleSales } from './sales.js'

const app = new Hono()
app.post('/api/sales', (context) => handleSales(context.req.raw))

const port = Number(process.env.API_PORT ?? 3000)
serve({ fetch: app.fetch, hostname: '127.0.0.1', port }, () => console.log(`The API is on port ${port}.`))
