import { describe, expect, onTestFinished, test } from 'vitest'
import { userEvent } from 'vitest/browser'
import { nextTick, onMounted, ref } from 'vue'
import { frames } from '../../../tests/support/browser'
import { mountList, rest, unevenItems } from './list.fixture'

const numbered = (length, itemSize) =>
  mountList(
    { totalItemCount: length, itemSize },
    { slots: '<template #placeholder="{ index }">{{ index }}</template>' },
  )

describe('scrolling to an item', () => {
  test('lands on the last of many unmeasured items straight after mounting', async () => {
    const { edges, isFilled, scroller } = mountList(
      { items: unevenItems(10_000) },
      { setup: (list) => onMounted(() => list.value.scrollTo(9999)) },
    )
    await frames(1)
    expect(Math.abs(edges(9999)[1] - 400)).toBeLessThanOrEqual(1)
    await rest(scroller)
    expect(Math.abs(edges(9999)[1] - 400)).toBeLessThanOrEqual(1)
    expect(isFilled()).toBe(true)
  })

  test.each([
    ['measured', undefined],
    ['overestimated', { estimate: 900 }],
    ['declared', (item) => item.size],
  ])('aligns among %s sizes', async (_, itemSize) => {
    const { list, edges, isFilled } = mountList({ items: unevenItems(10_000), itemSize })
    const go = async (...request) => (list.value.scrollTo(...request), await nextTick(), edges(request[0]))
    expect((await go(5000))[0]).toBe(0)
    expect((await go(300, { align: 'end' }))[1]).toBe(400)
    expect((await go(4000, { offset: -30 }))[0]).toBe(30)
    const [top, bottom] = await go(7000, { align: 'center' })
    expect(Math.abs(top + bottom - 400)).toBeLessThanOrEqual(1)
    expect(await go(7000, { align: 'nearest' })).toEqual([top, bottom])
    expect((await go(7100, { align: 'nearest' }))[1]).toBe(400)
    expect((await go(6000, { align: 'nearest' }))[0]).toBe(0)
    expect(isFilled()).toBe(true)
  })

  test('glides to an unmeasured item, and stays on it when its neighbours grow', async () => {
    const { list, edges, find } = mountList({ items: unevenItems(10_000) })
    list.value.scrollTo(3000, { align: 'end', smooth: true })
    await nextTick()
    expect(edges(0)[0]).toBe(0)
    await expect.poll(() => edges(3000)?.[1]).toBe(400)
    find('[data-id="2999"]').style.height = '333px'
    await frames(3)
    expect(edges(3000)[1]).toBe(400)
    expect(edges(2999)[1]).toBe(edges(3000)[0])
  })

  test('steps by items and by pages', async () => {
    const { list, scroller } = numbered(1000, 50)
    const after = async (...methods) => {
      for (const method of methods) list.value[method]()
      await nextTick()
      return scroller.scrollTop
    }
    expect(await after('scrollPrev')).toBe(0)
    expect(await after('scrollNext', 'scrollNext')).toBe(100)
    expect(await after('scrollNextPage', 'scrollNextPage')).toBe(900)
    expect(await after('scrollPrev')).toBe(850)
    expect(await after('scrollPrevPage')).toBe(450)
    expect([list.value.firstVisible, list.value.lastVisible]).toEqual([9, 16])
  })

  test('clamps an index outside the list, and rejects what is no index', async () => {
    const { list, edges } = numbered(1000, 50)
    list.value.scrollTo(Infinity)
    await nextTick()
    expect(edges(999)[1]).toBe(400)
    expect(() => list.value.scrollTo(NaN)).toThrow('scrollTo needs an index, not NaN')
    expect(() => list.value.scrollTo(5, { align: 'top' })).toThrow('center, end or nearest, not top')
  })

  test('keeps items clear of a sticky header', async () => {
    const { list, edges, edgesOf, find } = mountList(
      { items: unevenItems(1000) },
      { slots: '<template #header><div id="head" style="height: 36px" /></template>' },
    )
    list.value.scrollTo(500)
    await nextTick()
    expect([edgesOf(find('#head')), edges(500)[0]]).toEqual([[0, 36], 36])
    list.value.scrollTo(700, { align: 'end' })
    await nextTick()
    expect(edges(700)[1]).toBe(400)
  })
})

describe('past the height that a browser allows', () => {
  test.each([
    ['fixed', 200],
    ['measured', { estimate: 170 }],
  ])('fills the viewport in the middle and at the end of %s rows', async (_, itemSize) => {
    const items = Array.from({ length: 500_000 }, (_, id) => ({ id, size: 200 }))
    const { scroller, edges, isFilled, visibleIndexes } = mountList({ items, itemSize })
    // The extent depends on the browser, so it is final only after mounting.
    await nextTick()
    scroller.scrollTop = (scroller.scrollHeight - 400) / 2
    await frames()
    expect(Math.abs(visibleIndexes()[0] - 250_000)).toBeLessThan(5)
    expect(isFilled()).toBe(true)
    scroller.scrollTop = scroller.scrollHeight
    await rest(scroller)
    expect(edges(499_999)).toEqual([200, 400])
    expect(isFilled()).toBe(true)
  })

  test('moves by the wheel’s own step, and by an arrow key’s', async () => {
    const arrowStep = async ({ scroller }) => {
      scroller.focus()
      await userEvent.keyboard('{ArrowDown}')
      await rest(scroller)
    }
    const short = numbered(100, 50)
    await arrowStep(short)
    const ordinaryStep = short.scroller.scrollTop
    expect(ordinaryStep).toBeGreaterThan(0)
    short.wrapper.unmount()

    const long = numbered(1e7, 50)
    long.list.value.scrollTo(6e6)
    await frames()
    await userEvent.wheel(long.scroller, { delta: { y: 120 } })
    await rest(long.scroller)
    expect(long.edges(6e6 + 4)[0]).toBe(80)
    await arrowStep(long)
    expect(long.edges(6e6 + 4)[0]).toBe(80 - ordinaryStep)
  })

  test.each([
    ['last', 1e7 - 1500, 390, 1e7 - 1],
    ['first', 1500, -390, 0],
  ])('skips nothing on the way to the %s item', async (_, from, step, goal) => {
    const { list, scroller, visibleIndexes } = numbered(1e7, 40)
    list.value.scrollTo(from)
    await frames()
    const seen = new Set(visibleIndexes())
    for (let steps = 0; steps < 170 && !seen.has(goal); steps++) {
      scroller.scrollTop += step
      await frames(1)
      for (const index of visibleIndexes()) seen.add(index)
    }
    expect(seen).toContain(goal)
    expect(seen.size).toBe(Math.max(...seen) - Math.min(...seen) + 1)
  })
})

test.each([
  ['scaled', 1e7, 50],
  ['few underestimated', 60, { estimate: 30 }],
  ['many underestimated', 10_000, { estimate: 30 }],
  ['many overestimated', 10_000, { estimate: 300 }],
])('End and Home reach the ends of %s items', async (_, length, itemSize) => {
  const { scroller, edges } = itemSize.estimate
    ? mountList({ items: unevenItems(length), itemSize })
    : numbered(length, itemSize)
  scroller.focus()
  await userEvent.keyboard('{End}')
  await expect.poll(() => edges(length - 1)?.[1]).toBe(400)
  await rest(scroller)
  await userEvent.keyboard('{Home}')
  await expect.poll(() => edges(0)?.[0]).toBe(0)
})

describe('in a scroller with other content', () => {
  const surrounded = '<div style="height: 1500px" id="banner" />LIST<div style="height: 1500px" />'

  test.each(['window', 'element'])('follows the %s, and leaves it alone outside the list', async (kind) => {
    onTestFinished(() => scrollTo(0, 0))
    const box = ref(null)
    const { list, find, props, drawnIndexes } = mountList(
      { items: unevenItems(5000), scrollContainer: null },
      {
        around:
          kind === 'window'
            ? `<div>${surrounded}</div>`
            : `<div ref="box" style="height: 500px; overflow: auto">${surrounded}</div>`,
        setup: () => ({ box }),
      },
    )
    props.scrollContainer = box.value ?? kind
    const page = box.value ?? document.documentElement
    const rect = (index) => find(`[data-index="${index}"]`).getBoundingClientRect()
    await frames()
    expect(page.scrollTop).toBe(0)
    list.value.scrollTo(0)
    await nextTick()
    expect(rect(0).top).toBe(0)

    find('#banner').style.height = '700px'
    await frames()
    list.value.scrollTo(2500, { align: 'end' })
    await frames()
    expect(rect(2500).bottom).toBe(page.clientHeight)
    expect(drawnIndexes().length).toBeLessThan(30)
    page.scrollTop -= 150
    await rest(page)
    expect(rect(2500).bottom).toBe(page.clientHeight + 150)

    list.value.scrollTo(4999)
    await frames()
    page.scrollTop += 300
    await rest(page)
    expect(rect(4999).bottom).toBe(page.clientHeight - 300)
  })

  test('moves from one scroller to another', async () => {
    onTestFinished(() => scrollTo(0, 0))
    const { list, find, props, scroller, drawnIndexes } = mountList(
      { items: unevenItems(5000), itemSize: 50 },
      { around: '<div><div id="box">LIST</div></div>' },
    )
    const box = find('#box')
    for (const [scrollContainer, element, index] of [
      ['window', document.documentElement, 1000],
      [box, box, 2000],
      [undefined, scroller, 3000],
    ]) {
      box.style.cssText = element === box ? 'height: 300px; overflow: auto' : ''
      props.scrollContainer = scrollContainer
      await frames()
      list.value.scrollTo(index)
      await frames()
      expect(element.scrollTop).toBe(index * 50)
      element.scrollTop += 5000
      await rest(element)
      expect(drawnIndexes()).toContain(index + 100)
    }
  })
})
