import { VList } from 'virtua/vue'
import { createApp, h } from 'vue'
import { rowHeight } from '../page/columns.js'
import { drawItem, listParts } from '../page/list-item.js'

export default {
  ...listParts('#host > div'),
  mount({ host, rows, measured }) {
    const props = { data: rows, itemSize: measured ? 2 * rowHeight : rowHeight }
    createApp(() => h(VList, props, ({ item }) => [drawItem(item, measured)])).mount(host)
  },
}
