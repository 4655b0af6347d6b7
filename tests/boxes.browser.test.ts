import { describe, expect, onTestFinished, test } from 'vitest'
import { nextTick, ref } from 'vue'
import { mountList, rest, unevenItems } from '../src/components/virtual-for/list.fixture'
import { gridIn, loaded, numbered } from '../src/grids/grid.fixture'
import { frames, render } from './support/browser'
import { pointIn, usePointer } from './support/browser-pointer'

const columnsOf = (count, more) =>
  Array.from({ length: count }, (_, at) => ({ field: at ? `f${at}` : 'name', width: 200, ...more }))
const data = numbered(1000)
const grid = (props) => `<WnGrid class="it" :data="data" primary-key="id" ${props} />`
const list = (props = '') =>
  `<WnVirtualFor class="it" v-slot="{ item }" :items="data" :item-size="80" ${props}>{{ item.name }}</WnVirtualFor>`
const chips = (props, text) =>
  `<WnChipsArea class="it" ${props}><WnChip v-for="id in 3" :key="id">{{ ${text} }}</WnChip></WnChipsArea>`

describe('size', () => {
  const menu = '<nav style="flex: none; width: 200px" />'
  const boxes = [
    '<div>IT</div>',
    `<div style="display: flex">${menu}IT</div>`,
    `<div style="display: flex">${menu}<div>IT</div></div>`,
    `<div style="display: flex">${menu}<div style="flex: 1">IT</div></div>`,
    '<div style="display: flex; flex-direction: column; align-items: center; height: 300px">IT</div>',
    '<div style="display: flex; flex-direction: column"><div style="flex: 1">IT</div></div>',
    `<div style="display: grid; grid-template-columns: auto 1fr">${menu}<div>IT</div></div>`,
    '<div style="display: flex; place-items: center"><div style="margin: auto; padding: 2rem">IT</div></div>',
    '<div style="display: flow-root"><div style="float: left">IT</div></div>',
    '<div style="display: inline-block">IT</div>',
    '<div style="position: absolute">IT</div>',
    '<dialog>IT</dialog>',
    '<div popover="manual">IT</div>',
  ]

  test.each([
    ['a narrow grid', grid(':columns="few"'), 400, 250],
    ['a grid as tall as its rows', grid(':columns="few" auto-height :height="200"'), 400, 150],
    [
      'a grid of shared widths',
      grid(`:columns="[{ field: 'id', width: '60%' }, { field: 'name' }]"`),
      260,
      250,
    ],
    ['a grid of 500 columns', grid(':columns="many"'), 900, 250],
    ['a list', list(), 280, 250],
    ['a horizontal list', list('orientation="horizontal"'), 900, 15],
    ['chips', chips('', '"Chip"'), 150, 24],
    ['long chips', chips('', '"long ".repeat(200)'), 900, 24],
    ['a column of long chips', chips('orientation="vertical"', '"long ".repeat(200)'), 900, 24],
  ])('%s has room in any box, and pushes none', async (_, markup, leastWidth, leastHeight) => {
    const template = boxes.map((box) => `<div>${box.replace('IT', markup)}</div>`).join('')
    const { host } = render(template, { data, few: columnsOf(2), many: columnsOf(500) })
    host.querySelector('dialog').showModal()
    host.querySelector('[popover]').showPopover()
    const measure = () => [...host.querySelectorAll('.it')].map((it) => it.getBoundingClientRect())
    await frames(3)
    const rects = measure()
    const faults = rects.flatMap(({ width, height, right }, at) =>
      width < leastWidth || height < leastHeight || height > innerHeight || right > innerWidth
        ? `${boxes[at]}: ${width} by ${height}, to ${right}`
        : [],
    )
    expect(faults).toEqual([])
    expect(rects[0].width).toBe(host.offsetWidth)
    await frames(3)
    expect(measure().map(({ width, height }) => [width, height])).toEqual(
      rects.map(({ width, height }) => [width, height]),
    )
  })

  test('a list fits a track that is narrower than it would like', async () => {
    const { host } = render(
      `<div style="display: grid; grid-template-columns: 1fr; width: 120px"><div>${list()}</div></div>`,
      { data },
    )
    expect(host.querySelector('.it').offsetWidth).toBe(120)
  })

  test('a list keeps its padding at both ends', async () => {
    const { host } = render(list(':container-size="300" style="padding: 20px"'), { data })
    await expect.poll(() => host.querySelector('.it').scrollHeight).toBe(data.length * 80 + 40)
  })
})

function copyStyles(to) {
  const style = to.appendChild(document.createElement('style'))
  style.textContent = [...document.styleSheets]
    .flatMap((sheet) => [...sheet.cssRules].map((rule) => rule.cssText))
    .join('\n')
}

function addToPage(tag, style) {
  const element = document.body.appendChild(document.createElement(tag))
  element.style.cssText = style
  onTestFinished(() => element.remove())
  return element
}

/** Each gives an element to teleport into. The frame lies at the page's corner, so the two count pixels alike. */
const styled = (style) => () => addToPage('div', `width: 700px; transform-origin: 0 0; ${style}`)
const places = {
  scaled: styled('transform: translate(40px, 30px) scale(0.5)'),
  zoomed: styled('zoom: 1.5'),
  filtered: styled('margin: 60px; backdrop-filter: blur(2px)'),
  'in a shadow root'() {
    const root = addToPage('div', 'width: 700px').attachShadow({ mode: 'open' })
    copyStyles(root)
    return root.appendChild(document.createElement('div'))
  },
  async 'in an iframe'() {
    const frame = addToPage('iframe', 'position: fixed; inset: 0; width: 700px; height: 600px; border: 0')
    await new Promise((resolve) => Object.assign(frame, { onload: resolve, srcdoc: '<!doctype html><body>' }))
    copyStyles(frame.contentDocument.head)
    return frame.contentDocument.body
  },
}

describe.each(Object.keys(places))('%s', (name) => {
  async function renderThere(markup, bindings) {
    const place = await places[name]()
    render(`<Teleport :to="place">${markup}</Teleport>`, { place, ...bindings })
    return { place, pointer: await usePointer('mouse') }
  }
  const offBy = (a, b) => Math.hypot(a.x - b.x, a.y - b.y)

  test('an edge, a header and a row follow the pointer', async () => {
    const moves = []
    const { place, pointer } = await renderThere(
      `<WnGrid :data="data" :columns="columns" primary-key="id" :height="300"><WnRowDrag @move="moved" /></WnGrid>`,
      { data, columns: columnsOf(2, { resizable: true, movable: true }), moved: (move) => moves.push(move) },
    )
    await loaded()
    const { header, fields, cell } = gridIn(place)
    const edge = () => pointIn(header('name').querySelector('.wn-grid-resizer'))
    const to = { x: edge().x + 100, y: edge().y }
    await pointer.down(edge())
    await pointer.moveTo(to, 2)
    await pointer.up()
    await expect.poll(() => offBy(edge(), to)).toBeLessThan(2)

    await pointer.down(pointIn(header('name')))
    await pointer.moveTo(pointIn(header('f1')), 2)
    await pointer.up()
    await expect.poll(fields).toEqual(['f1', 'name'])

    const below = pointIn(cell(3, 'f1'), 0.5, 0.8)
    await pointer.down(pointIn(place.querySelector('.wn-drag-handle')))
    await pointer.moveTo(below, 2)
    await expect.poll(() => place.querySelector('.wn-drop-line')).not.toBeNull()
    await frames()
    expect(offBy(pointIn(place.querySelector('.wn-drag-preview'), 0, 0), below)).toBeLessThan(32)
    expect(
      Math.abs(pointIn(place.querySelector('.wn-drop-line')).y - pointIn(cell(4, 'f1'), 0, 0).y),
    ).toBeLessThan(3)
    await pointer.up()
    await expect.poll(() => moves).toHaveLength(1)
  })

  test('a rule follows the pointer', async () => {
    const rules = ['a', 'b'].map((value) => ({ field: 'name', condition: 'contains', value }))
    const filter = ref({ operator: 'and', operands: rules })
    const { place, pointer } = await renderThere(
      '<WnAdvancedFilter v-model="filter" :columns="columns" auto-apply />',
      {
        filter,
        columns: columnsOf(1, { dataType: 'string' }),
      },
    )
    const grips = () => place.querySelectorAll('.wn-advanced-grip')
    await expect.poll(grips, { timeout: 20_000 }).toHaveLength(2)
    const to = pointIn(grips()[0], 0.5, 0)
    await pointer.down(pointIn(grips()[1]))
    await pointer.moveTo(to, 2)
    await frames()
    expect(offBy(pointIn(place.querySelector('.wn-advanced-ghost'), 0, 0), to)).toBeLessThan(32)
    await pointer.up()
    await expect.poll(() => filter.value.operands.map(({ value }) => value)).toEqual(['b', 'a'])
  })

  test('a chip stays under the pointer, and is dropped there', async () => {
    const names = ref(['Red', 'Green', 'Blue'])
    const { place, pointer } = await renderThere(
      `<WnChipsArea v-model="names"><template #item="{ item }"><WnChip draggable>{{ item }}</WnChip></template></WnChipsArea>`,
      { names },
    )
    const items = () => [...place.querySelectorAll('.wn-chips-area-item')]
    await expect
      .poll(() => items()[0].parentElement.__draggable_component__, { timeout: 20_000 })
      .toBeTruthy()
    const { width } = items()[0].getBoundingClientRect()
    const to = pointIn(items()[2], 0.8)
    await pointer.down(pointIn(items()[0], 0.2))
    await pointer.moveTo(pointIn(items()[0], 0.9), 2)
    await expect.poll(() => place.querySelector('[data-dragging]')).not.toBeNull()
    await pointer.moveTo(to)
    const copy = place.querySelector('.wn-chips-area-floating')
    await expect.poll(() => offBy(pointIn(copy, 0.2), to)).toBeLessThan(2)
    expect(Math.abs(copy.getBoundingClientRect().width - width)).toBeLessThan(1.5)
    await expect.poll(() => items()[2].textContent).toBe('Red')
    await pointer.up()
    await expect.poll(() => names.value).toEqual(['Green', 'Blue', 'Red'])
  })
})

test('the edge of a group follows the pointer while the scale changes', async () => {
  const { host } = render(
    `<WnGrid :data="data" :height="300" style="scale: 0.5">
      <WnColumnGroup header="Both"><WnColumn v-for="field in ['id', 'name']" :field="field" :width="200" resizable /></WnColumnGroup>
    </WnGrid>`,
    { data },
  )
  const resizer = () => host.querySelector('[data-covers] > .wn-grid-resizer')
  await expect.poll(resizer, { timeout: 20_000 }).not.toBeNull()
  const pointer = await usePointer('mouse')
  const { x, y } = pointIn(resizer())
  await pointer.down({ x, y })
  await pointer.moveTo({ x: x + 100, y }, 2)
  for (const scale of [0.5, 0.8]) {
    host.querySelector('.wn-grid').style.scale = scale
    await expect.poll(() => Math.abs(pointIn(resizer()).x - x - 100)).toBeLessThan(2)
  }
})

describe.each([
  ['grid', grid(':columns="columns" :height="300" row-height="auto"'), '.wn-grid-scroller'],
  ['list', list(':container-size="300"'), '.it'],
])('a %s', (_, markup, selector) => {
  const columns = columnsOf(30)
  function rowInMiddle(scroller) {
    const { x, y } = pointIn(scroller)
    return scroller.ownerDocument.elementFromPoint(x, y)?.closest('[data-index]')?.dataset.index
  }
  async function scrollDown(scroller) {
    await expect.poll(() => rowInMiddle(scroller)).toBeDefined()
    // Rows of any height follow one another until the code that measures them has loaded.
    await expect.poll(() => scroller.querySelector('[data-flow]')).toBeNull()
    scroller.scrollTo(900, 5000)
    await rest(scroller)
    return [rowInMiddle(scroller), scroller.scrollLeft]
  }

  test.each([
    '<div v-show="isShown">IT</div>',
    '<details :open="isShown">IT</details>',
    `<div :style="{ contentVisibility: isShown ? 'visible' : 'hidden' }">IT</div>`,
  ])('starts hidden, and comes back to its place in %s', async (tab) => {
    const isShown = ref(false)
    const { host } = render(tab.replace('IT', markup), { data, columns, isShown })
    const scroller = host.querySelector(selector)
    await frames()
    isShown.value = true
    const before = await scrollDown(scroller)
    isShown.value = false
    await frames()
    isShown.value = true
    await expect.poll(() => [rowInMiddle(scroller), scroller.scrollLeft]).toEqual(before)
  })

  test('scrolls in a window of its own', async () => {
    const popup = open('', '', 'width=700,height=500')
    onTestFinished(() => popup.close())
    copyStyles(popup.document.head)
    render(`<Teleport :to="place">${markup}</Teleport>`, { data, columns, place: popup.document.body })
    const [row] = await scrollDown(popup.document.querySelector(selector))
    expect(Number(row)).toBeGreaterThan(60)
  })

  test('keeps its place when it moves to another window, and shows rows when it moves within one', async () => {
    const place = ref(addToPage('div', 'width: 684px'))
    render(`<Teleport :to="place">${markup}</Teleport>`, { data, columns, place })
    const scroller = place.value.querySelector(selector)
    const before = await scrollDown(scroller)
    const body = (place.value = await places['in an iframe']())
    await nextTick()
    await expect.poll(() => [rowInMiddle(scroller), scroller.scrollLeft]).toEqual(before)
    place.value = body.appendChild(document.createElement('div'))
    await nextTick()
    await expect.poll(() => rowInMiddle(scroller)).toBeDefined()
  })
})

test('a list shows an item that is put above its very top, and stays at its end when items grow', async () => {
  const { props, scroller, topOfId, edges, find } = mountList({ items: unevenItems(50) })
  await frames()
  props.items = [...unevenItems(1, -1), ...props.items]
  await frames()
  expect(topOfId(-1)).toBe(0)

  scroller.scrollTop = scroller.scrollHeight
  await rest(scroller)
  for (const id of [49, 48]) {
    find(`[data-id="${id}"]`).style.height = '260px'
    await frames(3)
    expect(edges(50)[1]).toBe(400)
  }
})
