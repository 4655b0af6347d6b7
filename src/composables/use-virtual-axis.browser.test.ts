import { expect, test } from 'vitest'
import { nextTick, ref } from 'vue'
import { frames, render } from '../../tests/support/browser'
import { useVirtualAxis } from './use-virtual-axis'

/** A bare list of 400 px, of which a sticky header covers 40. */
function mountAxis({ length, itemSize, horizontal = false, dir = 'ltr', before = (axis) => void axis }) {
  const count = ref(length)
  const [size, side] = horizontal ? ['width', 'inset-inline-start'] : ['height', 'top']
  let axis
  const { host } = render(
    `<div ref="scroller" dir="${dir}" style="width: 400px; height: 400px; overflow: auto; overflow-anchor: none; scrollbar-width: none; display: ${horizontal ? 'flex' : 'block'}">
      <div style="position: sticky; flex: none; ${side}: 0; ${size}: 40px" />
      <div :style="{ position: 'relative', flex: 'none', ${size}: extent + 'px' }">
        <div :style="{ position: 'absolute', '${side}': layerOffset + 'px' }">
          <div v-for="n in end - start" :key="start + n" :data-index="start + n - 1"
            :style="{ position: 'absolute', '${side}': positionOf(start + n - 1) + 'px', ${size}: sizeOf(start + n - 1) + 'px' }">.</div>
        </div>
      </div>
    </div>`,
    () => {
      const scroller = ref()
      axis = useVirtualAxis({
        scroller,
        horizontal,
        count: () => count.value,
        itemSize: () => itemSize,
        insetStart: () => 40,
        initialViewport: () => 200,
      })
      before(axis)
      return { scroller, ...axis }
    },
  )
  const scroller = host.querySelector('[dir]')
  const edges = (index) => {
    const item = host.querySelector(`[data-index="${index}"]`).getBoundingClientRect()
    const box = scroller.getBoundingClientRect()
    if (!horizontal) return [item.top - box.top, item.bottom - box.top]
    return dir === 'rtl'
      ? [box.right - item.right, box.right - item.left]
      : [item.left - box.left, item.right - box.left]
  }
  return { axis, count, scroller, edges }
}

test.each([
  { length: 1000, itemSize: 30 },
  { length: 10_000_000, itemSize: 37 },
  { length: 500_000, itemSize: (index) => 20 + (index % 7) * 30 },
  { length: 50, itemSize: 150, horizontal: true, dir: 'rtl' },
  { length: 1_000_000, itemSize: 150, horizontal: true, dir: 'rtl' },
  { length: 1_000_000, itemSize: 150, horizontal: true },
])('aligns any item beside a sticky inset: %o', async (setup) => {
  const { axis, edges } = mountAxis(setup)
  for (const index of [setup.length / 2, setup.length - 30, 20]) {
    axis.scrollTo(index)
    await nextTick()
    expect(edges(index)[0]).toBe(40)
    await frames()
    expect(edges(index)[0]).toBe(40)
    axis.scrollTo(index + 19, { align: 'nearest' })
    await nextTick()
    expect(edges(index + 19)[1]).toBe(400)
  }
})

test('scrolls to an item that was asked for before mounting', async () => {
  const { edges } = mountAxis({
    length: 1e6,
    itemSize: 40,
    before: (axis) => axis.scrollTo(777_777, { align: 'end' }),
  })
  await frames()
  expect(edges(777_777)[1]).toBe(400)
})

test('keeps its range within a count that shrinks, and scrolls into one that grows', async () => {
  const { axis, count, edges } = mountAxis({ length: 1e6, itemSize: 40 })
  axis.scrollTo(900_000)
  await frames()
  count.value = 20
  expect([axis.start.value, axis.end.value]).toEqual([11, 20])
  await frames()
  expect(edges(19)[1]).toBe(400)
  count.value = 0
  expect([axis.start.value, axis.end.value, axis.extent.value]).toEqual([0, 0, 0])
  count.value = 5000
  axis.scrollTo(4000)
  await nextTick()
  expect(edges(4000)[0]).toBe(40)
})

test('keeps positions small and steady when scaled, and far ones inside the scroll area', async () => {
  const { axis, scroller, edges } = mountAxis({ length: 1e7, itemSize: 40 })
  axis.scrollTo(5e6)
  await frames()
  const position = axis.positionOf(5e6 + 5)
  scroller.scrollTop += 100
  await expect.poll(() => edges(5e6 + 5)[0]).toBe(140)
  expect(axis.positionOf(5e6 + 5)).toBe(position)
  expect(position).toBeLessThan(2 ** 21)
  expect(axis.layerOffset.value + axis.positionOf(1e7 - 1) + 40).toBeLessThanOrEqual(axis.extent.value)
  scroller.scrollTop = 1e9
  await expect.poll(() => axis.end.value).toBe(1e7)
  expect(edges(1e7 - 1)[1]).toBe(400)
})
