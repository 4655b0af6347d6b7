import { createPinia } from 'pinia'
import { describe, expect, onTestFinished, test, vi } from 'vitest'
import { userEvent } from 'vitest/browser'
import { nextTick, reactive } from 'vue'
import { useChunkStore } from 'vue-winnow'
import { expectAccessible, frames } from '../../../tests/support/browser'
import { mountList, rest, unevenItems } from './list.fixture'

const fixed = () => ({ items: unevenItems(1000), itemSize: 50 })
const withInputs = { content: '<input :data-id="item.id" :aria-label="item.id">' }

describe('items', () => {
  test('get their place in the list', () => {
    const { scroller } = mountList(
      { items: ['a', 0, null], itemKey: undefined },
      { content: '{{ JSON.stringify([item, index, count, even, odd, first, last]) }}' },
    )
    const items = [...scroller.querySelectorAll('[role=listitem]')]
    expect(items.map((item) => JSON.parse(item.textContent))).toEqual([
      ['a', 0, 3, true, false, true, false],
      [0, 1, 3, false, true, false, false],
      [null, 2, 3, true, false, false, true],
    ])
    expect(items.map((item) => `${item.ariaPosInSet}/${item.ariaSetSize}`)).toEqual(['1/3', '2/3', '3/3'])
  })

  test('never show the state of another', async () => {
    const { props, list, find, scroller } = mountList(fixed(), withInputs)
    find('[data-id="2"]').value = 'typed'
    const typedIn = () =>
      [...scroller.querySelectorAll('input')].filter((input) => input.value).map((input) => input.dataset.id)
    props.items = props.items.slice(1)
    await nextTick()
    expect(typedIn()).toEqual(['2'])
    list.value.scrollTo(500)
    await nextTick()
    expect(typedIn()).toEqual([])
  })

  test('are drawn once as they come in, and again when they change', async () => {
    const draws = []
    const items = reactive(unevenItems(1000))
    const { scroller, find } = mountList(
      { items, itemSize: 50 },
      {
        content: '{{ log(index) }}{{ item.size }}',
        setup: () => ({ log: (index) => void draws.push(index) }),
      },
    )
    await frames()
    draws.length = 0
    scroller.scrollTop = 100
    await frames()
    items[3].size = 'changed'
    await nextTick()
    expect(draws).toEqual([12, 13, 3])
    expect(find('[data-index="3"]').textContent).toBe('changed')
  })

  test('are read only when drawn', async () => {
    const read = new Set()
    const items = new Proxy(unevenItems(50_000), {
      get: (target, name) => (/^\d/.test(String(name)) && read.add(+name), target[name]),
    })
    const { drawnIndexes } = mountList({ items, itemSize: 50 })
    await frames()
    expect([...read]).toEqual(drawnIndexes())
  })

  test('can be the options of a listbox, whose active one stays in the page', async () => {
    const { list, host, find } = mountList({
      ...fixed(),
      role: 'listbox',
      itemRole: 'option',
      'aria-activedescendant': 'option-3',
      keepMounted: [3, 5000],
      itemAttrs: (item) => ({ id: `option-${item.id}`, class: 'option', 'aria-selected': item.id === 3 }),
    })
    list.value.scrollTo(600)
    await nextTick()
    expect(
      find('[role=listbox] .wn-virtual-for-item.option[role=option][aria-selected=true]').ariaPosInSet,
    ).toBe('4')
    await expectAccessible(host)
  })

  test.each([
    [{ itemSize: 0 }, 'The item size must be a positive number of pixels, not 0'],
    [
      { itemSize: (item) => item.height },
      'The size of item 0 must be a positive number of pixels, not undefined',
    ],
    [{ itemKey: 'uuid' }, 'itemKey gives no key for item 0'],
    [{ totalItemCount: -1 }, 'The item count must be a whole number, not -1'],
    [{ scrollContainer: 'parent', orientation: 'horizontal' }, 'needs a WnVirtualFor around it'],
  ])('name the cause of %o', (props, message) => {
    const warn = vi.spyOn(console, 'warn').mockImplementation(() => {})
    onTestFinished(() => warn.mockRestore())
    expect(() => mountList({ ...fixed(), ...props })).toThrow(message)
  })
})

describe('a focused item', () => {
  test('stays mounted far away and through changes, until the focus leaves', async () => {
    const { props, list, find, scroller } = mountList(fixed(), {
      ...withInputs,
      around: '<div>LIST<button>Out</button></div>',
    })
    const input = find('[data-id="1"]')
    await userEvent.click(input)
    list.value.scrollTo(500)
    await frames()
    props.items = [...unevenItems(5, -5), ...props.items]
    await frames()
    expect(document.activeElement).toBe(input)
    expect(input.parentElement.ariaPosInSet).toBe('7')
    expect(scroller.scrollHeight).toBe(1005 * 50)
    await userEvent.click(find('button'))
    expect(input.isConnected).toBe(false)
  })

  test('stays when the app unloads it, and goes when the app removes it', async () => {
    const { props, find } = mountList({ ...fixed(), totalItemCount: 2000 }, withInputs)
    const input = find('[data-id="1"]')
    await userEvent.click(input)
    Object.assign(props, { items: unevenItems(20, 900), itemsOffset: 900 })
    await frames()
    expect(document.activeElement).toBe(input)
    Object.assign(props, { items: unevenItems(20, 2), itemsOffset: 0 })
    await frames()
    expect(input.isConnected).toBe(false)
  })

  test('keeps the End key when it is a text field', async () => {
    const { find, scroller } = mountList({ items: unevenItems(1000) }, withInputs)
    const input = find('[data-id="1"]')
    await userEvent.type(input, 'bc{Home}a{End}d')
    expect([input.value, scroller.scrollTop]).toEqual(['abcd', 0])
  })

  test('hands on to the next by Tab, beyond what was drawn', async () => {
    const { find, visibleIndexes } = mountList(fixed(), withInputs)
    await userEvent.click(find('[data-id="0"]'))
    for (let step = 0; step < 20; step++) await userEvent.tab().then(() => frames())
    expect(document.activeElement.dataset.id).toBe('20')
    expect(visibleIndexes()).toContain(20)
  })
})

describe('chunks', () => {
  test('are announced before and after they are drawn, the first at its real size', async () => {
    const events = []
    const log = (name) => (state) => events.push([name, state, !!document.querySelector('[data-index="96"]')])
    const { scroller } = mountList(
      { ...fixed(), containerSize: undefined, onChunkPreload: log('preload'), onChunkLoad: log('load') },
      { around: '<div style="height: 100px">LIST</div>' },
    )
    for (const top of [0, 5010, 5020]) {
      scroller.scrollTop = top
      await frames()
    }
    expect(events).toEqual([
      ['preload', { startIndex: 0, chunkSize: 6 }, false],
      ['load', { startIndex: 0, chunkSize: 6 }, false],
      ['preload', { startIndex: 96, chunkSize: 11 }, false],
      ['load', { startIndex: 96, chunkSize: 11 }, true],
    ])
  })

  test.each([
    ['fixed', 200],
    ['measured', { estimate: 90 }],
  ])('of %s items are loaded on request, with placeholders meanwhile', async (_, itemSize) => {
    let asked
    const { props, list, scroller, host, topOfId, isFilled, find } = mountList(
      { totalItemCount: 500_000, itemSize, onChunkPreload: (state) => (asked = state) },
      { slots: '<template #placeholder="{ index }">Loading {{ index }}</template>' },
    )
    list.value.scrollTo(400_000)
    await rest(scroller)
    expect([find('[data-index="400000"][aria-busy]').textContent, isFilled()]).toEqual([
      'Loading 400000',
      true,
    ])
    await expectAccessible(host)
    for (let answered; answered !== asked; await frames()) {
      answered = asked
      Object.assign(props, {
        items: unevenItems(asked.chunkSize, asked.startIndex),
        itemsOffset: asked.startIndex,
      })
    }
    expect([topOfId(400_000), find('[aria-busy]'), isFilled()]).toEqual([0, null, true])
  })

  test('live in a named store, which scrolls the list and outlives it', async () => {
    const pinia = createPinia()
    const store = useChunkStore('people', pinia)
    const first = mountList({ ...fixed(), storeId: 'people' }, { pinia })
    store.startIndex = 300
    await frames()
    expect(first.drawnIndexes()[0]).toBe(300)
    expect(store.$state).toMatchObject(first.list.value.state)
    first.wrapper.unmount()
    const second = mountList({ ...fixed(), storeId: 'people' }, { pinia })
    await frames()
    expect([second.drawnIndexes()[0], second.isFilled()]).toEqual([300, true])
  })
})

test('leaves no store, observer or listener behind', async () => {
  const observe = vi.spyOn(ResizeObserver.prototype, 'observe')
  const disconnect = vi.spyOn(ResizeObserver.prototype, 'disconnect')
  const [add, remove] = [vi.spyOn(window, 'addEventListener'), vi.spyOn(window, 'removeEventListener')]
  onTestFinished(() => vi.restoreAllMocks())
  for (const scrollContainer of [undefined, 'window']) {
    const { wrapper, pinia } = mountList({ items: unevenItems(1000), scrollContainer })
    await frames()
    disconnect.mockClear()
    wrapper.unmount()
    await frames()
    expect(pinia.state.value).toEqual({})
    expect(observe).toHaveBeenCalled()
    for (const observer of observe.mock.contexts) expect(disconnect.mock.contexts).toContain(observer)
    observe.mockClear()
  }
  expect(add).toHaveBeenCalled()
  expect(remove.mock.calls).toEqual(add.mock.calls)
})
