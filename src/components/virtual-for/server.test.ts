import { expect, test } from 'vitest'
import { createSSRApp, h } from 'vue'
import { renderToString } from 'vue/server-renderer'
import { WnVirtualFor } from '.'

const items = Array.from({ length: 100_000 }, (_, index) => `item ${index}`)

test.each([
  [{ containerSize: 300 }, 6],
  [{}, 16],
  [{ scrollContainer: 'window' }, 16],
  [{ orientation: 'horizontal' }, 24],
])('renders the first screen without a DOM: %o', async (props, length) => {
  const list = () => h(WnVirtualFor, { items, itemSize: 50, overscan: 0, ...props }, ({ item }) => item)
  const html = await renderToString(createSSRApp(list))
  expect(html.match(/item \d+/g)).toEqual(items.slice(0, length))
  expect(html).toContain('aria-setsize="100000"')
})
