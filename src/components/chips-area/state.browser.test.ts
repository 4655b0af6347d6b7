import { createPinia } from 'pinia'
import { describe, expect, onTestFinished, test, vi } from 'vitest'
import { page, userEvent } from 'vitest/browser'
import { compile, createSSRApp, nextTick, ref } from 'vue'
import { renderToString } from 'vue/server-renderer'
import Winnow, { useOrderStore, useSelectionStore, WnChip } from 'vue-winnow'
import { expectAccessible, frames, render } from '../../../tests/support/browser'
import {
  action,
  areaMarkup,
  colours,
  dragCodeArrived,
  focused,
  forms,
  mountArea,
  mountAreas,
  payloads,
  shown,
} from './chips.fixture'

const selected = () => shown().filter((name) => action(name).ariaSelected === 'true')
const selectable = { area: 'v-model:selection="picked"', chip: 'selectable' }

/** Collects what Vue and the kit complain of, and keeps it off the console. */
function watchComplaints() {
  const spies = ['warn', 'error'].map((method) => vi.spyOn(console, method).mockImplementation(() => {}))
  onTestFinished(() => spies.forEach((spy) => spy.mockRestore()))
  return () => spies.flatMap(payloads).filter((text) => !String(text).startsWith('[@vue/compiler-core]'))
}

describe.each(forms)('%s', (form) => {
  test('server HTML hydrates cleanly, and its chips keep their focus when the drag code arrives', async () => {
    const complaints = watchComplaints()
    const template = areaMarkup(form, {
      area: `:selection="['Blue']"`,
      chip: 'draggable removable selectable',
    })
    const setup = () => ({ lists: { a: colours }, on: {}, drop() {} })
    const createApp = () =>
      createSSRApp({ render: compile(template), setup })
        .use(createPinia())
        .use(Winnow)
    const host = document.body.appendChild(document.createElement('div'))
    host.innerHTML = await renderToString(createApp())
    expect([shown(), selected()]).toEqual([colours, ['Blue']])
    await expectAccessible()
    const element = action('Green')
    element.focus()
    const app = createApp()
    app.mount(host)
    onTestFinished(() => (app.unmount(), host.remove()))
    await dragCodeArrived()
    expect(document.activeElement).toBe(element)
    await userEvent.keyboard('{ArrowRight}')
    expect([focused(), selected(), complaints()]).toEqual(['Blue', ['Blue'], []])
  })

  test('a click or Space toggles the selection, and the model sets it', async () => {
    const { on, picked, lists } = mountArea(form, selectable)
    await userEvent.click(action('Blue'))
    await userEvent.keyboard('{Home} {End}  ')
    expect([picked.value, selected()]).toEqual([
      ['Blue', 'Red'],
      ['Red', 'Blue'],
    ])
    expect(payloads(on.selectionChange)[0]).toMatchObject({
      previousSelection: [],
      originalEvent: { type: 'click' },
    })
    picked.value = ['Green', 'Pink', 'Teal']
    await expect.poll(selected).toEqual(['Green', 'Pink'])
    expect(payloads(on.selectionChange).at(-1).originalEvent).toBeNull()
    lists.a = ['Green', 'Teal']
    await expect.poll(() => picked.value).toEqual(['Green', 'Teal'])
  })

  test('single selection replaces, unless either chip objects', async () => {
    const { on, picked } = mountArea(form, {
      ...selectable,
      area: `${selectable.area} selection-mode="single"`,
    })
    on.selectedChanging.mockImplementation(
      (event) => (event.cancel = event.id === (event.selected ? 'Pink' : 'Blue')),
    )
    const after = []
    for (const name of ['Red', 'Pink', 'Blue', 'Green']) {
      await userEvent.click(action(name))
      after.push(picked.value.join())
    }
    expect(after).toEqual(['Red', 'Red', 'Blue', 'Blue'])
  })

  test('named stores drive the area and outlive it', async () => {
    const { pinia, lists, wrapper } = mountArea(form, { ...selectable, area: 'store-id="tags"' })
    useOrderStore('tags', pinia).move('Pink', 0)
    useSelectionStore('tags', pinia).select(['Green'])
    await frames()
    const order = ['Pink', 'Red', 'Green', 'Blue']
    expect([shown(), selected(), lists.a]).toEqual([order, ['Green'], form === 'v-model' ? order : colours])
    wrapper.unmount()
    const again = mountAreas(
      areaMarkup(form, { ...selectable, area: 'store-id="tags"' }),
      { a: [] },
      { pinia },
    )
    again.lists.a = [...lists.a]
    await frames()
    expect([shown(), selected()]).toEqual([order, ['Green']])
  })

  test('the order survives additions, and gives way when the app sorts', async () => {
    const { lists, pinia, wrapper } = mountArea(form, { chip: 'draggable' })
    await userEvent.keyboard('{Tab}{Shift>}{End}{/Shift}')
    lists.a.push('Teal')
    await expect.poll(shown).toEqual(['Green', 'Blue', 'Pink', 'Red', 'Teal'])
    lists.a.sort()
    await expect.poll(shown).toEqual(['Blue', 'Green', 'Pink', 'Red', 'Teal'])
    expect(focused()).toBe('Red')
    wrapper.unmount()
    expect(pinia.state.value).toEqual({})
  })

  test('the pattern follows the chips', async () => {
    const removable = ref(false)
    mountArea(form, { chip: ':removable' }, { removable })
    await expect.element(page.getByRole('listbox')).toBeVisible()
    removable.value = true
    await expect.element(page.getByRole('grid')).toBeVisible()
  })

  test('a repeated id is reported, and both chips show', () => {
    const complaints = watchComplaints()
    mountArea(form, {}, { a: ['Red', 'Red'] })
    expect([shown(), complaints()[0]]).toEqual([['Red', 'Red'], expect.stringContaining('the id "Red"')])
  })
})

test('the model gets its own objects back in a new array', async () => {
  const items = Object.freeze([{ code: 0 }, { code: 1 }, { code: 2 }])
  const update = vi.fn()
  render(
    `<WnChipsArea :model-value="items" item-key="code" @update:model-value="update">
    <template #item="{ item }"><WnChip v-if="item.code !== 1" draggable>{{ item.code }}</WnChip></template>
  </WnChipsArea>`,
    { items, update },
  )
  await userEvent.keyboard('{Tab}{Shift>}{ArrowRight}{/Shift}')
  expect(payloads(update).map((model) => model.map((item) => items.indexOf(item)))).toEqual([[1, 2, 0]])
})

test('an item without a key is an error that names the field', () => {
  watchComplaints()
  expect(() =>
    render(
      `<WnChipsArea :model-value="[{}]" item-key="code"><template #item><WnChip /></template></WnChipsArea>`,
    ),
  ).toThrow('item-key "code"')
})

test('chips without ids, behind v-if or in a component of the app, keep their place and selection', async () => {
  const [first, isOn] = [ref(false), ref(true)]
  const Tag = { components: { WnChip }, template: '<WnChip removable draggable><slot /></WnChip>' }
  render(
    `<WnChipsArea id="a" aria-label="Tags">
    <WnChip v-if="first" data-name="Red">Red</WnChip>
    <WnChip v-model:selected="isOn" selectable data-name="Green">Green</WnChip>
    <component :is="Tag" data-name="Blue">Blue</component>
  </WnChipsArea>`,
    { first, isOn, Tag },
  )
  await userEvent.keyboard('{Tab}{End}{Shift>}{Home}{/Shift}')
  first.value = true
  await nextTick()
  expect([shown(), selected()]).toEqual([['Red', 'Blue', 'Green'], ['Green']])
  await userEvent.click(action('Green'))
  expect(isOn.value).toBe(false)
  await expectAccessible()
})

test('an area wraps within its width, scrolls within its height, and stacks when vertical', () => {
  mountAreas(
    areaMarkup('v-model', { area: 'width="140" :height="50"' }) +
      areaMarkup('v-model', { id: 'b', area: 'orientation="vertical"' }),
    { b: ['One', 'Two'] },
  )
  const area = document.querySelector('#a')
  expect([area.offsetWidth, area.offsetHeight, area.scrollHeight > 50]).toEqual([140, 50, true])
  const [one, two] = ['One', 'Two'].map((name) => action(name).getBoundingClientRect())
  expect([two.left, two.top > one.bottom]).toEqual([one.left, true])
})
