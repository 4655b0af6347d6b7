import { createPinia } from 'pinia'
import { expect, onTestFinished, test } from 'vitest'
import { cdp, userEvent } from 'vitest/browser'
import { createApp, reactive } from 'vue'
import Winnow from 'vue-winnow'
import { frames } from '../../../tests/support/browser'
import { needsDevTools } from '../../../tests/support/browser-differences'
import { animalColumns, animals, eventually, gridIn, keys } from '../../grids/grid.fixture'

const grid = (
  mode = 'excelStyleFilter',
) => `<WnGrid :data :columns primary-key="id" :height="300" allow-search
  allow-filtering filter-mode="${mode}" allow-column-chooser allow-advanced-filtering>
  <WnContextMenu /><WnPaginator :per-page="10" /></WnGrid>`
const chips = `<WnChipsArea aria-label="Tags"><WnChip v-for="tag in state.tags" :id="tag" :key="tag" removable
  @remove="state.tags = state.tags.filter((other) => other !== tag)">{{ tag }}</WnChip></WnChipsArea>`
const styles = () => [...document.querySelectorAll('style')].map((style) => style.cloneNode(true))

function inPage(markup = '<div></div>') {
  const holder = document.body.appendChild(document.createElement('div'))
  onTestFinished(() => holder.remove())
  holder.innerHTML = markup
  return holder.firstElementChild
}

function inShadow(mode) {
  const root = inPage().attachShadow({ mode })
  root.append(...styles())
  return root.appendChild(document.createElement('div'))
}

async function inFrame() {
  const frame = inPage('<iframe srcdoc="<body>" style="margin: 40px; width: 900px; height: 700px"></iframe>')
  await new Promise((resolve) => (frame.onload = resolve))
  frame.contentDocument.head.append(...styles())
  frame.contentWindow.focus()
  return frame.contentDocument.body.appendChild(document.createElement('div'))
}

function opened(markup, method) {
  const element = inPage(markup)
  element[method]()
  return element
}

const places = {
  'a modal dialog': () => opened('<dialog style="width: 800px"></dialog>', 'showModal'),
  'a popover': () => opened('<div popover style="width: 800px"></div>', 'showPopover'),
  'a scaled and moved parent': () =>
    inPage('<div style="transform: translate(30px, 20px) scale(0.5)"></div>'),
  'a zoomed parent': () => inPage('<div style="zoom: 1.25"></div>'),
  'a shadow root': () => inShadow('open'),
  'a closed shadow root': () => inShadow('closed'),
  'an iframe': inFrame,
}

/** Mounts in the page and then teleports to the host, as an app does that opens a window. */
async function mountIn(host, template, columns = animalColumns()) {
  const home = inPage()
  const state = reactive({ isHome: true, isShown: true, tags: ['a', 'b', 'c'], clicks: 0 })
  const setup = () => ({ host, state, columns, data: animals() })
  const app = createApp({
    template: `<Teleport :to="host" :disabled="state.isHome"><div><KeepAlive><Page v-if="state.isShown" /></KeepAlive></div></Teleport>`,
    components: { Page: { template: `<div>${template}</div>`, setup } },
    setup,
  })
  app.use(createPinia()).use(Winnow).mount(home)
  onTestFinished(() => app.unmount())
  await frames()
  state.isHome = false
  await frames()
  const heard = []
  host.addEventListener('keydown', ({ key }) => heard.push(key))
  for (const type of ['input', 'change']) host.addEventListener(type, () => heard.push(type))
  const find = (selector) => host.querySelector(selector)
  async function arrived(read) {
    await expect.poll(read, { timeout: 20_000 }).toBeTruthy()
    return read()
  }
  return {
    ...gridIn(host),
    state,
    heard,
    find,
    focused: () => host.getRootNode().activeElement,
    shown: (selector) => arrived(() => find(selector)),
    placed: (selector) => arrived(() => find(`${selector}:popover-open[style*="opacity"]`)),
    tool: (name) =>
      arrived(() => [...host.querySelectorAll('button')].find((one) => one.textContent.includes(name))),
  }
}

function press(element, key = '{Enter}') {
  element.focus()
  return keys(key)
}

test.each(Object.keys(places))('in %s, popups are placed, and Escape closes one thing', async (name) => {
  const host = await places[name]()
  const { header, cell, find, placed, shown, tool, focused, heard } = await mountIn(host, grid() + chips)
  await press(header('legs'), '{Alt>}{ArrowDown}{/Alt}')
  const menu = await placed('.wn-excel-filter')
  const [anchor, box] = [header('legs'), menu].map((element) => element.getBoundingClientRect())
  expect(box.left).toBeCloseTo(anchor.left, 0)
  expect(box.top).toBeLessThan(anchor.bottom + 6)
  expect(box.bottom).toBeLessThanOrEqual(host.ownerDocument.defaultView.innerHeight)
  expect(menu.contains(focused())).toBe(true)
  heard.length = 0
  await press(find('.wn-excel-actions [aria-haspopup]'))
  await placed('.wn-menu')
  await keys('{Escape}')
  expect([find('.wn-menu'), menu.isConnected]).toEqual([null, true])
  await keys('{Escape}')
  expect([menu.isConnected, focused()]).toEqual([false, header('legs')])

  const advanced = await tool('Advanced')
  advanced.focus()
  advanced.click()
  await shown('.wn-advanced-dialog:modal')
  await keys('{Escape}')
  expect([find('.wn-advanced-dialog'), focused()]).toEqual([null, advanced])

  await press(find('.wn-grid-search input'), 'x')
  await keys('{Escape}')
  expect(focused().value).toBe('')
  await press(find('.wn-chips-area .wn-chip-action'), '{ArrowRight}{Delete}')
  expect(focused().textContent.trim()).toBe('c')
  expect([heard, host.checkVisibility()]).toEqual([['x'], true])

  await press(cell(0, 'name'), '{Shift>}{F10}{/Shift}')
  await placed('.wn-context-menu')
  await keys('{Escape}')
  expect([find('.wn-context-menu'), focused()]).toEqual([null, cell(0, 'name')])

  const columns = await tool('Columns')
  columns.click()
  await placed('.wn-grid-chooser')
  find('.wn-grid-chooser').click()
  await frames()
  expect(columns.ariaExpanded).toBe('true')
  cell(1, 'name').click()
  await eventually(() => find('.wn-grid-chooser')).toBeNull()

  await press(find('.wn-grid-search input'), '{Escape}')
  expect(heard.at(-1)).toBe('Escape')
})

test('in a form, no field submits, is validated or is reset', async () => {
  const form = inPage('<form><button>Send</button></form>')
  const { find, shown, placed, tool, texts, filterCell, heard } = await mountIn(form, grid('quickFilter'))
  form.onsubmit = (event) => (event.preventDefault(), heard.push('submit'))
  const fieldsOfForm = () => [...form.elements].filter((element) => element.type !== 'button').slice(1)
  await press(await shown('.wn-grid-search input'), 'a{Enter}')
  await press(find('.wn-page-field'), '9{Enter}')
  ;(await tool('Columns')).click()
  await press((await placed('.wn-grid-chooser')).querySelector('input'))
  expect(fieldsOfForm()).toEqual([])
  await press(filterCell('name').querySelector('[role="button"]'))
  await press(await shown('.wn-rule-input'), 'p')
  form.reset()
  expect([find('.wn-grid-search input').value, find('.wn-rule-input').value]).toEqual(['a', 'p'])
  await keys('{Enter}{Escape}')
  expect([texts('name'), fieldsOfForm()]).toEqual([['ape'], []])
  expect(heard.filter((name) => name.length > 1)).toEqual([])
})

test('popups close when their route is put away or hidden, and one click opens them again', async () => {
  const host = inPage()
  const columns = animalColumns({ tooltip: true })
  const { state, header, cell, find, shown, tool } = await mountIn(host, grid(), columns)
  const openers = [
    () => header('name').querySelector('.wn-grid-menu-button').click(),
    async () => (await tool('Columns')).click(),
    async () => (await tool('Advanced')).click(),
    () => press(cell(0, 'name'), '{Shift>}{F10}{/Shift}'),
    () => press(cell(0, 'name'), '{ArrowRight}'),
  ]
  for (const open of openers) {
    for (let round = 0; round < 2; round++) {
      await open()
      await shown(':popover-open, :modal')
      state.isShown = false
      await frames()
      state.isShown = true
      await frames()
      expect(find('.wn-popup, dialog, [aria-expanded="true"]')).toBeNull()
    }
  }
  await openers[1]()
  await shown('.wn-popup[style*="opacity"]')
  host.hidden = true
  await eventually(() => find('.wn-popup')).toBeNull()
})

test('text that an input method has not committed filters nothing', async (context) => {
  needsDevTools(context, 'An input method')
  const [name, legs] = animalColumns()
  const options = [2, 4, 6].map((value) => ({ value, label: `legs ${value}` }))
  const columns = [name, { ...legs, options }]
  const { find, shown, texts, filterCell } = await mountIn(inPage(), grid('quickFilter'), columns)
  async function compose(input, committed, read) {
    input.focus()
    const before = read()
    await cdp().send('Input.imeSetComposition', { text: 'zz', selectionStart: 2, selectionEnd: 2 })
    for (const key of ['Enter', 'Escape'])
      input.dispatchEvent(new KeyboardEvent('keydown', { key, isComposing: true, bubbles: true }))
    await frames(3)
    expect([read(), input.value]).toEqual([before, 'zz'])
    await cdp().send('Input.insertText', { text: committed })
    await eventually(read).toHaveLength(before.length - 1)
  }
  await compose(await shown('.wn-grid-search input'), 'a', () => texts('name'))
  await press(filterCell('name'))
  await compose(await shown('.wn-rule-input'), 't', () => texts('name'))
  await keys('{Escape}')
  await press(filterCell('legs'))
  const list = await shown('[role="listbox"]')
  const input = find('[role="combobox"]')
  await cdp().send('Input.imeSetComposition', { text: 'zz', selectionStart: 2, selectionEnd: 2 })
  await frames()
  expect([list.children.length, input.value]).toEqual([3, 'zz'])
  await cdp().send('Input.insertText', { text: '4' })
  await eventually(() => list.textContent).toBe('legs 4')
})

test('type-ahead finds a Latin label from a Cyrillic keyboard', async () => {
  const { filterCell, shown, placed, focused } = await mountIn(inPage(), grid('quickFilter'))
  await press(filterCell('name'))
  ;(await shown('.wn-menu-button')).click()
  await placed('.wn-menu')
  focused().dispatchEvent(new KeyboardEvent('keydown', { key: 'ы', code: 'KeyS', bubbles: true }))
  expect(focused().textContent).toBe('Starts with')
})

test('a control in a chip keeps its clicks and keys', async () => {
  const chip = `<WnChip selectable removable @click="state.clicks++" @remove="state.clicks++">
    <b>Size</b><input><label><input type="checkbox" hidden>on</label></WnChip>`
  const { find, state } = await mountIn(inPage(), chip)
  await userEvent.click(find('label'))
  await userEvent.click(find('input'))
  await keys('a bc{Backspace}')
  expect([state.clicks, find('input').value, find('[hidden]').checked]).toEqual([0, 'a b', true])
  await userEvent.click(find('b'))
  expect(state.clicks).toBe(1)
})

test('chips get a font on a bare page, and the theme of their shadow host', async () => {
  const host = inShadow('open')
  host.getRootNode().host.dataset.wnTheme = 'dark'
  document.body.style.fontFamily = ''
  onTestFinished(() => void (document.body.style.fontFamily = 'system-ui, sans-serif'))
  await mountIn(host, `${chips}<WnChip>alone</WnChip>`)
  const looks = [...host.querySelectorAll('.wn-chip-label')].map((label) => getComputedStyle(label))
  expect(looks.map((look) => `${look.fontFamily} ${look.colorScheme}`)).toEqual(
    Array(4).fill('system-ui, sans-serif dark'),
  )
})
