import { arraySource, serveSource } from 'vue-winnow/sources'
import { columns, orders } from '#shared/orders'

const options = { columns, primaryKey: 'id', foreignKey: 'parent' }
// The first 250 are roots, each with one child.
const rows = orders.map((order) => ({ ...order, parent: order.id > 250 ? order.id - 250 : null }))

export default fromWebHandler(serveSource(arraySource(rows, options), options))
