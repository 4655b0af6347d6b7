import { arraySource, serveSource } from 'vue-winnow/sources'
import { columns, orders } from '#shared/orders'

const options = { columns, primaryKey: 'id' }

export default defineEventHandler(async (event) => {
  // Slow enough for pages that are asked for together to render at the same time.
  await new Promise((resolve) => setTimeout(resolve, 50))
  const team = getCookie(event, 'team')
  const source = arraySource(
    orders.filter((order) => !team || order.team === team),
    options,
  )
  return serveSource(source, options)(toWebRequest(event))
})
