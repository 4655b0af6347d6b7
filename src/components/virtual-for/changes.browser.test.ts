import { describe, expect, test } from 'vitest'
import { nextTick, reactive, ref } from 'vue'
import { frames } from '../../../tests/support/browser'
import { mountList, rest, unevenItems } from './list.fixture'

/** A list that the user, not code, has scrolled into the middle of an item. */
async function mountScrolled(props, options) {
  const mounted = mountList({ items: unevenItems(2000), ...props }, options)
  await frames()
  mounted.scroller.scrollTop = 30_007
  await rest(mounted.scroller)
  const id = mounted.firstVisibleId()
  return { ...mounted, id, top: mounted.topOfId(id) }
}

describe('what the user is looking at', () => {
  test('stays at its pixel when pages are prepended', async () => {
    const { props, scroller, firstVisibleId, topOfId } = mountList({ items: unevenItems(200) })
    scroller.scrollTop = scroller.scrollHeight
    await rest(scroller)
    for (let screen = 0; screen < 5; screen++) {
      scroller.scrollTop -= 400
      await frames()
    }
    const id = firstVisibleId()
    const top = topOfId(id)
    for (const from of [-200, -400]) {
      props.items = [...unevenItems(200, from), ...props.items]
      await nextTick()
      expect(topOfId(id)).toBe(top)
      await rest(scroller)
      expect(topOfId(id)).toBe(top)
    }
  })

  test('stays when items are prepended at the very top', async () => {
    const { props, topOfId, isFilled } = mountList({ items: unevenItems(50) })
    await frames()
    props.items = [...unevenItems(50, -50), ...props.items]
    await frames()
    expect([topOfId(0), isFilled()]).toEqual([0, true])
  })

  test.each([
    ['measured', undefined],
    ['fixed', 60],
    ['declared', (item) => item.size],
  ])('stays when %s items above are spliced in place', async (_, itemSize) => {
    const items = reactive(unevenItems(2000))
    const { id, top, topOfId } = await mountScrolled({ items, itemSize })
    for (const change of [
      () => items.splice(10, 100),
      () => items.unshift(...unevenItems(7, -7)),
      () => items.push(...items.splice(0, 30)),
    ]) {
      change()
      await frames()
      expect(topOfId(id)).toBe(top)
    }
  })

  test('stays when an item above it is resized', async () => {
    const { id, top, topOfId, find } = await mountScrolled()
    find(`[data-id="${id - 1}"]`).style.height = '321px'
    await frames(3)
    expect([topOfId(id), topOfId(id - 1)]).toEqual([top, top - 321])
  })

  test('moves by exactly the scrolled distance, up through unmeasured items', async () => {
    const { scroller, firstVisibleId, topOfId } = await mountScrolled()
    for (let step = 0; step < 25; step++) {
      const id = firstVisibleId()
      const top = topOfId(id)
      scroller.scrollTop -= 260
      await frames()
      expect(topOfId(id)).toBe(top + 260)
    }
  })

  test('is not followed across the list by a sort', async () => {
    const { props, visibleIndexes, isFilled } = await mountScrolled({ itemSize: 60 })
    const before = visibleIndexes()
    props.items = props.items.toReversed()
    await frames()
    expect([visibleIndexes(), isFilled()]).toEqual([before, true])
  })

  test.each([
    ['hidden', '<div v-show="shown">LIST</div>'],
    ['deactivated', '<KeepAlive><Pane v-if="shown">LIST</Pane></KeepAlive>'],
  ])('is back after the list was %s, and changed meanwhile', async (_, around) => {
    const shown = ref(true)
    const Pane = { template: '<div><slot /></div>' }
    const { id, top, topOfId, props, isFilled } = await mountScrolled(
      {},
      {
        around: around.replace('<Pane', '<component :is="Pane"').replace('</Pane', '</component'),
        setup: () => ({ shown, Pane }),
      },
    )
    shown.value = false
    await frames()
    props.items = [...unevenItems(20, -20), ...props.items]
    await frames()
    shown.value = true
    await frames(3)
    expect([topOfId(id), isFilled()]).toEqual([top, true])
  })
})

test.each([
  ['measured', undefined],
  ['scaled', 9000],
])('a %s list that a filter shortens shows rows at once', async (_, itemSize) => {
  const { props, list, isFilled, drawnIndexes } = mountList({ items: unevenItems(5000), itemSize })
  const all = props.items
  list.value.scrollTo(4500)
  await frames()
  props.items = all.slice(0, 30)
  await nextTick()
  expect(isFilled()).toBe(true)
  props.items = []
  await frames()
  expect(drawnIndexes()).toEqual([])
  props.items = all
  await frames()
  expect([drawnIndexes()[0], isFilled()]).toEqual([0, true])
})

describe('the container', () => {
  const fixed = { items: unevenItems(1000), itemSize: 50, containerSize: undefined }

  test('fills its parent and follows it', async () => {
    const { find, visibleIndexes } = mountList(fixed, {
      around: '<div id="box" style="height: 200px">LIST</div>',
    })
    await frames()
    expect(visibleIndexes()).toHaveLength(4)
    find('#box').style.height = '1500px'
    await expect.poll(visibleIndexes).toHaveLength(30)
  })

  test('is as long as its items, up to a screen, in a parent with no height', async () => {
    const { props, scroller, isFilled } = mountList(fixed)
    await frames()
    expect([scroller.offsetHeight, isFilled()]).toEqual([innerHeight, true])
    props.items = unevenItems(3)
    await nextTick()
    expect(scroller.offsetHeight).toBe(150)
  })

  test('may start hidden, and measures truly under a transform', async () => {
    const { find, isFilled } = mountList(
      { items: unevenItems(1000), containerSize: '20rem' },
      { around: '<div id="box" hidden style="scale: 0.5">LIST</div>' },
    )
    await frames()
    find('#box').hidden = false
    await frames(3)
    find('#box').style.scale = ''
    expect(isFilled()).toBe(true)
  })

  test('draws a bounded number of items that have no height', async () => {
    const { drawnIndexes } = mountList(
      { items: unevenItems(100_000), containerSize: 100, overscan: 0 },
      { content: '' },
    )
    await expect.poll(() => drawnIndexes().length).toBe(100)
    await frames(5)
    expect(drawnIndexes()).toHaveLength(100)
  })
})
