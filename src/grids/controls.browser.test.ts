import { expect, onTestFinished, test, vi } from 'vitest'
import { userEvent } from 'vitest/browser'
import { ref } from 'vue'
import { frames, render } from '../../tests/support/browser'
import { animals, eventually, gridIn, isInView, keys, mountGrid, numbered } from './grid.fixture'

for (const [name, init] of Object.entries({
  'open-field': { mode: 'open' },
  'closed-field': { mode: 'closed', delegatesFocus: true },
}))
  customElements.define(
    name,
    class extends HTMLElement {
      field = this.attachShadow(init).appendChild(document.createElement('input'))
    },
  )

const column = (content) =>
  `<WnColumn field="name" editable /><WnColumn field="id" :width="300" sortable><template #cell>${content}</template></WnColumn>`

/** The code that follows a row is loaded on demand. */
async function followed() {
  await import('../grid-core/view/follow-focused-row')
  await frames(3)
}

test('a handled key goes no further, Escape closes one thing, and no form is submitted', async () => {
  const heard = []
  const submit = vi.fn()
  const { host } = render(
    `<dialog style="width: 700px"><form @submit.prevent="submit" @keydown="heard.push($event.key)">
      <WnGrid :data primary-key="id" :height="400">
        ${column('<button type="button" popovertarget="tip">go</button>')}
        <WnRowDetail :open="[1]"><a href="#">more</a></WnRowDetail>
      </WnGrid><p id="tip" popover>tip</p><button>send</button>
    </form></dialog>`,
    { data: animals(), heard, submit },
  )
  const [dialog, form] = [host.querySelector('dialog'), host.querySelector('form')]
  dialog.showModal()
  await frames()
  gridIn(host).cell(0, 'name').focus()
  await keys('{Enter}')
  await eventually(() => document.activeElement.localName).toBe('input')
  expect([...form.elements]).not.toContain(document.activeElement)
  await keys('{Enter}{F2}{Escape}{Tab}{Escape}{ArrowRight}{Enter}')
  expect(document.activeElement.textContent).toBe('go')
  await keys('{Escape}')
  expect([document.activeElement, dialog.open, heard]).toEqual([gridIn(host).cell(0, 'id'), true, []])

  await keys('{Enter}{Enter}{Escape}')
  expect([host.querySelector(':popover-open'), document.activeElement.localName]).toEqual([null, 'button'])
  heard.length = 0
  await keys('{Escape}{F7}{Escape}')
  expect([heard, dialog.open, submit.mock.calls]).toEqual([['F7', 'Escape'], false, []])
})

test.each([
  ['<div class="it" contenteditable>x</div>', (it) => it.textContent.includes('a b')],
  ['<component is="open-field" class="it" />', (it) => it.field.value === 'a b'],
  ['<component is="closed-field" class="it" />', (it) => it.field.value === 'a b'],
  ['<details><summary class="it">more</summary></details>'],
  ['<audio class="it" controls style="height: 30px" />'],
  ['<span class="it" role="slider" tabindex="0">x</span>'],
])('%s is reached by F2, and keeps its keys and clicks', async (content, isTyped = () => true) => {
  const onCellClick = vi.fn()
  const { cell, selected } = await mountGrid(
    { rowSelection: 'single', onCellClick },
    { children: column(content) },
  )
  const it = cell(1, 'id').querySelector('.it')
  cell(1, 'id').focus()
  await keys('{F2}a b{ArrowDown}')
  expect([document.activeElement, isTyped(it)]).toEqual([it, true])
  await keys('{Escape}')
  expect(document.activeElement).toBe(cell(1, 'id'))
  await userEvent.click(it)
  expect([selected(), onCellClick.mock.calls]).toEqual([[], []])
})

test('a switch made of a label keeps its clicks and is worked by Enter; mere text does not', async () => {
  const onCellClick = vi.fn()
  const content = `<label><input type="checkbox" hidden />on</label> <i role="switch">too</i> <label>text</label>`
  const { cell } = await mountGrid({ onCellClick }, { children: column(content) })
  const [label, widget, text] = cell(0, 'id').children
  await userEvent.click(label)
  await userEvent.click(widget)
  expect([label.control.checked, onCellClick.mock.calls.length]).toEqual([true, 0])
  await keys('{Enter}')
  await userEvent.click(text)
  expect([label.control.checked, onCellClick.mock.calls.length]).toEqual([false, 1])
})

test.each([
  ['a cell', 5],
  ['a cell', 300_000],
  ['a detail', 5000],
])('an input in %s is undisturbed when its row moves among %i', async (where, count) => {
  const data = numbered(count)
  const children =
    where === 'a cell' ? column('<input />') : '<WnRowDetail :open="[1]"><input /></WnRowDetail>'
  const { host, set, scroller, header, texts } = await mountGrid({ data }, { children })
  await followed()
  const input = host.querySelector('[data-index="1"] input, [data-below="1"] input')
  const index = () => {
    const { dataset } = input.closest('[role="row"]')
    return input.isConnected && Number(dataset.index ?? dataset.below)
  }
  const blur = vi.fn()
  input.addEventListener('blur', blur)
  await userEvent.click(input)
  await keys('ad{ArrowLeft}')

  set({ data: [data[0], ...data.slice(2), data[1]] })
  await eventually(index).toBe(count - 1)
  await keys('b')
  await eventually(() => isInView(input, scroller)).toBe(true)
  // A click from code leaves the focus where it is.
  header('id').click()
  await eventually(index).toBe(1)
  header('id').click()
  await eventually(index).toBe(count - 2)
  expect(texts('name').slice(0, 2)).toEqual([`row ${count - 1}`, `row ${count - 2}`])
  await keys('c')
  expect([input.value, blur.mock.calls]).toEqual(['abcd', []])
})

test('an editor keeps its caret when its row moves, near or far', async () => {
  const data = numbered(1000)
  const { cell, set } = await mountGrid({ data }, { children: column('') })
  await followed()
  cell(0, 'name').focus()
  await keys('ad{ArrowLeft}')
  for (const [place, letter] of [
    [4, 'b'],
    [900, 'c'],
  ]) {
    set({ data: data.slice(1).toSpliced(place, 0, data[0]) })
    await frames(3)
    await keys(letter)
  }
  expect(document.activeElement.value).toBe('abcd')
})

test('one copied cell is its plain text, and several are safe in a sheet', async () => {
  const write = vi.spyOn(navigator.clipboard, 'writeText').mockResolvedValue()
  onTestFinished(() => write.mockRestore())
  const data = ['+44 20 7946 0000', '27" screen'].map((name, id) => ({ id, name }))
  const { cell, selected } = await mountGrid({ data, columns: [{ field: 'name' }], rowSelection: 'multiple' })
  for (const { id, name } of data) {
    cell(id, 'name').focus()
    await keys('{Control>}c{/Control}')
    await eventually(() => write.mock.lastCall).toEqual([name])
  }
  await keys('{Control>}a{/Control}')
  await eventually(selected).toHaveLength(2)
  await keys('{Control>}c{/Control}')
  await eventually(() => write.mock.lastCall).toEqual([`'+44 20 7946 0000\r\n"27"" screen"`])
})

test.each(['a shadow root', 'an iframe'])('the focus is tracked after a move into %s', async (where) => {
  const isFrame = where === 'an iframe'
  const holder = document.body.appendChild(document.createElement(isFrame ? 'iframe' : 'div'))
  onTestFinished(() => holder.remove())
  holder.style.cssText = 'width: 800px; height: 500px'
  if (isFrame) await new Promise((onload) => Object.assign(holder, { onload, srcdoc: '<!doctype html>' }))
  const root = isFrame ? holder.contentDocument : holder.attachShadow({ mode: 'open' })
  const target = (root.body ?? root).appendChild(document.createElement('div'))
  target.append(...[...document.querySelectorAll('style')].map((style) => style.cloneNode(true)))
  const [data, isHome] = [ref(animals()), ref(true)]
  render(
    `<Teleport :to="target" :disabled="isHome"><WnGrid v-model:data="data" primary-key="id" :height="400">
      ${column('')}<WnRowDetail :open="[1]"><a href="#">more</a></WnRowDetail>
    </WnGrid></Teleport>`,
    { target, data, isHome },
  )
  isHome.value = false
  await followed()
  const { cell } = gridIn(target)
  cell(0, 'name').focus()
  await keys('x')
  await eventually(() => root.activeElement.value).toBe('x')
  await keys('y{Enter}{Tab}')
  expect([data.value[0].name, root.activeElement.localName]).toEqual(['xy', 'a'])
  await keys('{Escape}')
  expect(root.activeElement).toBe(cell(0, 'name'))
  data.value = data.value.slice(1)
  await frames()
  expect(root.activeElement.textContent).toBe('bee')

  const write = vi
    .spyOn(target.ownerDocument.defaultView.navigator.clipboard, 'writeText')
    .mockResolvedValue()
  onTestFinished(() => write.mockRestore())
  await keys('{Control>}c{/Control}')
  await eventually(() => write.mock.lastCall).toEqual(['bee'])
})
