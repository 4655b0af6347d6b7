import { useVirtualizer } from '@tanstack/vue-virtual'
import { createApp, h, shallowRef } from 'vue'
import { rowHeight } from '../page/columns.js'
import { drawItem, listParts } from '../page/list-item.js'

function useList(rows, measured) {
  const scroller = shallowRef()
  const list = useVirtualizer({
    count: rows.length,
    getScrollElement: () => scroller.value,
    estimateSize: () => (measured ? 2 * rowHeight : rowHeight),
    overscan: 5,
  })
  const ref = measured ? (element) => element && list.value.measureElement(element) : undefined
  const draw = ({ key, index, start }) => {
    const style = `position:absolute;width:100%;transform:translateY(${start}px)`
    return h('div', { key, ref, style, 'data-index': index }, [drawItem(rows[index], measured)])
  }
  return () =>
    h('div', { ref: scroller, style: 'height:100%;overflow:auto;overflow-anchor:none;contain:strict' }, [
      h(
        'div',
        { style: `position:relative;height:${list.value.getTotalSize()}px` },
        list.value.getVirtualItems().map(draw),
      ),
    ])
}

export default {
  ...listParts('#host > div'),
  mount: ({ host, rows, measured }) => createApp({ setup: () => useList(rows, measured) }).mount(host),
}
