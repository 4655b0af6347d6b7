import { describe, expect, test } from 'vitest'
import { userEvent } from 'vitest/browser'
import { ref } from 'vue'
import { frames } from '../../../tests/support/browser'
import { needsDevTools } from '../../../tests/support/browser-differences'
import { pointIn } from '../../../tests/support/browser-pointer'
import {
  action,
  announced,
  areaMarkup,
  atRest,
  chip,
  colours,
  dragCodeArrived,
  focused,
  forms,
  mountArea,
  mountAreas,
  payloads,
  shown,
  useChipPointer,
} from './chips.fixture'

const draggable = { chip: 'draggable selectable removable' }
const expectShown = (order, area = 'a') => expect.poll(() => shown(area)).toEqual(order)
const twoAreas = (form, formB = form, areaB = 'group="g"') =>
  areaMarkup(form, { ...draggable, area: 'group="g"' }) +
  areaMarkup(formB, { ...draggable, id: 'b', area: `${areaB} style="margin-top: 40px"` })

describe.each(
  forms.flatMap((form) => [
    [form, 'mouse'],
    [form, 'touch'],
  ]),
)('%s, by %s', (form, device) => {
  test('a drag reorders, keeps the focus, is announced and is no click', async () => {
    const { on, lists } = mountArea(form, draggable)
    const pointer = await useChipPointer(device)
    await pointer.lift('Red')
    await pointer.moveTo(pointIn(chip('Blue'), 0.8))
    await expectShown(['Green', 'Blue', 'Red', 'Pink'])
    expect([payloads(on.moveStart), payloads(on.moveEnd)]).toMatchObject([[{ id: 'Red' }], []])
    await pointer.up()
    await expect.poll(announced).toBe('Red moved to position 3 of 4')
    const order = ['Green', 'Blue', 'Red', 'Pink']
    expect(payloads(on.reorder)).toMatchObject([{ id: 'Red', order, previousOrder: colours }])
    expect([shown(), lists.a, focused()]).toEqual([order, form === 'v-model' ? order : colours, 'Red'])
    expect([payloads(on.moveEnd), payloads(on.click)]).toMatchObject([[{ id: 'Red' }], []])
  })

  test('a cancelled reorder puts the chip back', async () => {
    const { on, lists } = mountArea(form, draggable)
    on.reorder.mockImplementation((event) => (event.cancel = true))
    const pointer = await useChipPointer(device)
    await pointer.lift('Pink')
    await pointer.moveTo(pointIn(chip('Red'), 0.2))
    await expectShown(['Pink', 'Red', 'Green', 'Blue'])
    await pointer.up()
    await expectShown(colours)
    expect([lists.a, announced(), on.reorder.mock.calls.length]).toEqual([colours, '', 1])
  })

  test('a chip goes to an empty area of its group, and back between two chips', async () => {
    const { lists } = mountAreas(twoAreas(form))
    const pointer = await useChipPointer(device)
    await pointer.lift('Green')
    await pointer.moveTo(pointIn(document.querySelector('#b')))
    await expectShown(['Green'], 'b')
    await pointer.up()
    await expect.poll(() => announced('b')).toBe('Green moved to position 1 of 1')
    expect([lists, focused()]).toEqual([{ a: ['Red', 'Blue', 'Pink'], b: ['Green'] }, 'Green'])
    await pointer.lift('Green')
    await pointer.moveTo(pointIn(chip('Pink'), 0.2))
    await expectShown(['Red', 'Blue', 'Green', 'Pink'])
    await pointer.up()
    await expect.poll(() => lists).toEqual({ a: ['Red', 'Blue', 'Green', 'Pink'], b: [] })
    expect([shown(), shown('b')]).toEqual([lists.a, []])
  })

  test('a press on the remove button that slips 3 px removes, and neither drags nor selects', async () => {
    const { on } = mountArea(form, draggable)
    const pointer = await useChipPointer(device)
    await dragCodeArrived()
    const { x, y } = pointIn(chip('Green').querySelector('button'))
    await pointer.down({ x, y })
    await pointer.moveTo({ x: x + 3, y })
    await pointer.up()
    await expectShown(['Red', 'Blue', 'Pink'])
    expect(payloads(on.remove)).toMatchObject([{ id: 'Green' }])
    expect([on.moveStart, on.selectedChanging, on.click].flatMap(payloads)).toEqual([])
  })

  test('a drag that goes nowhere does not select, and the next tap does', async () => {
    const { on } = mountArea(form, draggable)
    const pointer = await useChipPointer(device)
    await pointer.lift('Red')
    await pointer.up()
    await expect.poll(() => on.moveEnd).toHaveBeenCalledOnce()
    await pointer.tap(action('Blue'))
    await expect.poll(() => payloads(on.selectionChange)).toMatchObject([{ selection: ['Blue'] }])
    expect([focused(), payloads(on.reorder)]).toEqual(['Blue', []])
  })
})

test.each([
  ['wrapped lines', 'width="220"', 'Red', ['Blue', 0.8], ['Green', 'Blue', 'Red', 'Pink']],
  ['a column', 'orientation="vertical"', 'Pink', ['Green', 0.5, 0.2], ['Red', 'Pink', 'Green', 'Blue']],
  ['right to left', 'dir="rtl"', 'Red', ['Green', 0.2], ['Green', 'Red', 'Blue', 'Pink']],
  ['right to left, backwards', 'dir="rtl"', 'Pink', ['Green', 0.8], ['Red', 'Pink', 'Green', 'Blue']],
  ['right to left, past the end', 'dir="rtl"', 'Red', ['Pink', -2], ['Green', 'Blue', 'Pink', 'Red']],
  ['past the end', '', 'Red', ['Pink', 3], ['Green', 'Blue', 'Pink', 'Red']],
])('a chip lands where it is dropped: %s', async (_, area, name, [target, ...where], order) => {
  const { lists } = mountArea('v-model', { ...draggable, area })
  const pointer = await useChipPointer('mouse')
  await pointer.lift(name)
  await pointer.moveTo(pointIn(chip(target), ...where))
  await expectShown(order)
  await atRest()
  await pointer.up()
  await expect.poll(() => lists.a).toEqual(order)
})

test('a swipe over chips scrolls, and a drag does not', async (context) => {
  needsDevTools(context, 'A swipe that scrolls')
  const { on, wrapper } = mountAreas(
    `<div style="height: 300px; overflow: auto"><div style="padding: 200px 0 900px">${areaMarkup('v-model', draggable)}</div></div>`,
  )
  const pointer = await useChipPointer('touch')
  await pointer.lift('Red')
  await pointer.moveTo({ x: 30, y: 120 }, 5)
  await pointer.up()
  await expect.poll(() => on.moveEnd).toHaveBeenCalledOnce()
  expect(wrapper.element.scrollTop).toBe(0)
  await atRest()
  const { x, y } = pointIn(action('Green'))
  // Sent together, so that a slow machine cannot turn the swipe into a long press.
  await Promise.all([pointer.down({ x, y }), pointer.moveTo({ x, y: y - 40 })])
  await pointer.moveTo({ x, y: y - 150 }, 5)
  await expect.poll(() => wrapper.element.scrollTop).toBeGreaterThan(50)
  expect(on.moveStart).toHaveBeenCalledOnce()
})

test('Escape gives up a drag, and the release after it is no click', async () => {
  const { on } = mountArea('v-model', draggable)
  const pointer = await useChipPointer('mouse')
  await pointer.lift('Red')
  const start = pointIn(action('Red'))
  await pointer.moveTo(pointIn(chip('Blue'), 0.8))
  await expectShown(['Green', 'Blue', 'Red', 'Pink'])
  await userEvent.keyboard('{Escape}')
  await expectShown(colours)
  await atRest()
  await pointer.moveTo(start)
  await pointer.up()
  await frames()
  expect([on.reorder, on.click].flatMap(payloads)).toEqual([])
  expect(on.moveEnd).toHaveBeenCalledOnce()
  expect(document.querySelector('.wn-chips-area-floating, [data-dragging]')).toBeNull()
})

test('connectors hide during a drag, and follow the new order', async () => {
  mountArea('children', { ...draggable, slots: '<template #suffix-connector>then</template>' })
  const connected = () =>
    shown().filter((name) =>
      chip(name).querySelector('.wn-chip-connector')?.checkVisibility({ visibilityProperty: true }),
    )
  const pointer = await useChipPointer('mouse')
  await pointer.lift('Red')
  expect(connected()).toEqual([])
  await pointer.moveTo(pointIn(chip('Pink'), 3))
  await expectShown(['Green', 'Blue', 'Pink', 'Red'])
  await pointer.up()
  await expect.poll(connected).toEqual(['Green', 'Blue', 'Pink'])
})

test.each([
  ['of another group', ['v-model', 'v-model', 'group="other"'], []],
  ['that has that id', ['v-model'], ['Red']],
  ['with a v-model, when it comes without an item', ['children', 'v-model'], []],
])('a chip is refused by an area %s', async (_, markup, b) => {
  const { on, lists } = mountAreas(twoAreas(...markup), { b })
  const pointer = await useChipPointer('mouse')
  await pointer.lift('Red')
  await pointer.moveTo(pointIn(document.querySelector('#b')))
  // SortableJS looks for a target every 50 ms.
  await new Promise((resolve) => setTimeout(resolve, 200))
  await pointer.up()
  await expect.poll(() => on.moveEnd).toHaveBeenCalledOnce()
  expect([lists, payloads(on.reorder)]).toEqual([{ a: colours, b }, []])
})

test.each(forms)('%s: neither area changes when the receiving one cancels', async (form) => {
  const { on, lists } = mountAreas(twoAreas(form))
  on.reorder.mockImplementation((event) => (event.cancel = event.order.includes('Red')))
  const pointer = await useChipPointer('mouse')
  await pointer.lift('Red')
  await pointer.moveTo(pointIn(document.querySelector('#b')))
  await expectShown(['Red'], 'b')
  await pointer.up()
  await expectShown(colours)
  expect([lists, shown('b')]).toEqual([{ a: colours, b: [] }, []])
})

test('only enabled, draggable chips can be picked up, and others can be passed', async () => {
  const { on } = mountArea('v-model', { chip: `:draggable="item !== 'Green'" :disabled="item === 'Blue'"` })
  const pointer = await useChipPointer('mouse')
  await dragCodeArrived()
  for (const name of ['Green', 'Blue']) {
    await pointer.down(pointIn(action(name)))
    await pointer.moveTo(pointIn(chip('Pink')), 4)
    await pointer.up()
  }
  await pointer.lift('Red')
  await pointer.moveTo(pointIn(chip('Blue'), 0.8))
  await expectShown(['Green', 'Blue', 'Red', 'Pink'])
  expect(payloads(on.moveStart)).toMatchObject([{ id: 'Red' }])
})

test('items that change during a drag are not lost', async () => {
  const { lists } = mountArea('v-model', draggable)
  const pointer = await useChipPointer('mouse')
  await pointer.lift('Red')
  await pointer.moveTo(pointIn(chip('Blue'), 0.8))
  await expectShown(['Green', 'Blue', 'Red', 'Pink'])
  lists.a = ['Red', 'Blue', 'Pink', 'Teal']
  await frames()
  await pointer.up()
  await expect.poll(() => lists.a).toEqual(['Blue', 'Red', 'Pink', 'Teal'])
  expect(shown()).toEqual(lists.a)
})

test('an area that unmounts under a dragged chip gives it back', async () => {
  const open = ref(true)
  mountAreas(twoAreas('v-model', 'v-model', 'group="g" v-if="open"'), { open })
  const pointer = await useChipPointer('mouse')
  await pointer.lift('Red')
  await pointer.moveTo(pointIn(document.querySelector('#b')))
  await expectShown(['Red'], 'b')
  open.value = false
  await expectShown(colours)
  expect(document.querySelector('.wn-chips-area-floating, [data-dragging]')).toBeNull()
})
