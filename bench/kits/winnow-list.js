import { createPinia } from 'pinia'
import { createApp, h } from 'vue'
import { WnVirtualFor } from 'vue-winnow'
import 'vue-winnow/style.css'
import { rowHeight } from '../page/columns.js'
import { drawItem, listParts } from '../page/list-item.js'

export default {
  ...listParts('.wn-virtual-for'),
  mount({ host, rows, measured }) {
    const itemSize = measured ? { estimate: 2 * rowHeight } : rowHeight
    createApp(() => h(WnVirtualFor, { items: rows, itemSize }, ({ item }) => drawItem(item, measured)))
      .use(createPinia())
      .mount(host)
  },
}
