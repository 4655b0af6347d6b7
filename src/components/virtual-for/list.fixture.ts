import { ref, shallowReactive } from 'vue'
import { render } from '../../../tests/support/browser'

/** Keyed items of 20 to 200 px. */
export function unevenItems(length, from = 0) {
  return Array.from({ length }, (_, at) => ({
    id: from + at,
    size: 20 + ((Math.abs(from + at) * 7919) % 181),
  }))
}

const sizedContent = `<div :data-id="item.id" :style="{ height: item.size + 'px' }">{{ item.id }}</div>`

/** Mounts a list of 400 px. Its `props` can be changed afterwards. */
export function mountList(given, { content = sizedContent, slots = '', around = 'LIST', setup, pinia } = {}) {
  const props = shallowReactive({ itemKey: 'id', containerSize: 400, 'aria-label': 'Items', ...given })
  const list = ref()
  const tag = `<WnVirtualFor ref="list" v-bind="props">
    <template #default="{ item, index, count, even, odd, first, last }">${content}</template>${slots}
  </WnVirtualFor>`
  const mounted = render(around.replace('LIST', tag), () => ({ props, list, ...setup?.(list) }), { pinia })
  const find = (selector) => mounted.host.querySelector(selector)
  const scroller = find('.wn-virtual-for')

  /** An element's top and bottom, from the top of the list. */
  function edgesOf(element) {
    if (!element) return
    const { top, bottom } = element.getBoundingClientRect()
    const origin = scroller.getBoundingClientRect().top
    return [top - origin, bottom - origin]
  }
  const drawn = () => [...scroller.querySelectorAll('[data-index]')]
  const visible = () =>
    drawn().filter((item) => edgesOf(item)[1] > 0.5 && edgesOf(item)[0] < scroller.clientHeight - 0.5)

  return {
    ...mounted,
    props,
    list,
    scroller,
    find,
    edgesOf,
    edges: (index) => edgesOf(find(`[data-index="${index}"]`)),
    topOfId: (id) => edgesOf(find(`[data-id="${id}"]`))?.[0],
    drawnIndexes: () => drawn().map((item) => +item.dataset.index),
    visibleIndexes: () => visible().map((item) => +item.dataset.index),
    firstVisibleId: () => +visible()[0].querySelector('[data-id]').dataset.id,
    /** Whether items cover the viewport, with no gap or overlap. */
    isFilled() {
      const edges = visible().map(edgesOf)
      return (
        edges[0]?.[0] <= 0.5 &&
        edges.at(-1)[1] >= scroller.clientHeight - 1 &&
        edges.every(([top], at) => !at || Math.abs(top - edges[at - 1][1]) <= 0.5)
      )
    },
  }
}

/** Waits until the element has stopped scrolling for longer than a gesture's pause. */
export async function rest(scroller) {
  for (let before; before !== scroller.scrollTop;) {
    before = scroller.scrollTop
    await new Promise((resolve) => setTimeout(resolve, 200))
    await new Promise(requestAnimationFrame)
  }
}
