import { expect, vi } from 'vitest'
import { reactive, ref } from 'vue'
import { render } from '../../../tests/support/browser'
import { pointIn, usePointer } from '../../../tests/support/browser-pointer'

export const forms = ['v-model', 'children']
export const colours = ['Red', 'Green', 'Blue', 'Pink']

export const chip = (name) => document.querySelector(`[data-name="${name}"]:not([inert] *)`)
export const action = (name) => chip(name).querySelector('.wn-chip-action')
export const focused = () => document.activeElement.closest('[data-name]')?.dataset.name
export const announced = (area = 'a') => document.querySelector(`#${area} [aria-live]`).textContent
export const shown = (area = 'a') =>
  [...document.querySelectorAll(`#${area} [data-name]:not([inert] *)`)].map((element) => element.dataset.name)
export const payloads = (listener) => listener.mock.calls.map(([event]) => event)

/** The markup of an area over `lists[id]`, in either form. */
export function areaMarkup(form, { id = 'a', area = '', chip = '', slots = '' } = {}) {
  const attrs = `id="${id}" aria-label="List ${id}" ${area} @reorder="on.reorder" @selection-change="on.selectionChange"`
  const rest = `:data-name="item" ${chip} @remove="drop('${id}', $event)" @click="on.click" @move-start="on.moveStart"
    @move-end="on.moveEnd" @selected-changing="on.selectedChanging"><template #default>{{ item }}</template>${slots}</WnChip>`
  return form === 'v-model'
    ? `<WnChipsArea v-model="lists.${id}" ${attrs}><template #item="{ item }"><WnChip ${rest}</template></WnChipsArea>`
    : `<WnChipsArea ${attrs} @transfer="lists.${id} = $event.order"><WnChip v-for="item in lists.${id}" :key="item" :id="item" ${rest}</WnChipsArea>`
}

export function mountAreas(template, { a = colours, b = [], ...bindings } = {}, renderOptions = {}) {
  const lists = reactive({ a: [...a], b: [...b] })
  const names = ['reorder', 'selectionChange', 'click', 'moveStart', 'moveEnd', 'selectedChanging', 'remove']
  const on = Object.fromEntries(names.map((name) => [name, vi.fn()]))
  const picked = ref([])
  function drop(list, event) {
    on.remove(event)
    lists[list] = lists[list].filter((item) => item !== event.id)
  }
  return { lists, on, picked, ...render(template, { lists, on, picked, drop, ...bindings }, renderOptions) }
}

export const mountArea = (form, options = {}, bindings = {}) =>
  mountAreas(areaMarkup(form, options), bindings)

export const dragCodeArrived = () =>
  expect
    .poll(
      () =>
        [...document.querySelectorAll('.wn-chips-area-list')].some((list) => list.__draggable_component__),
      { timeout: 20_000 },
    )
    .toBe(true)

export const atRest = () =>
  expect
    .poll(() => [...document.querySelectorAll('.wn-chips-area-item')].some((item) => item.animated))
    .toBe(false)

export async function useChipPointer(device) {
  const pointer = await usePointer(device)
  return {
    ...pointer,
    /** Presses a chip and moves, within it, until the drag has begun. */
    async lift(name) {
      await dragCodeArrived()
      await atRest()
      await pointer.down(pointIn(action(name), 0.2))
      await expect.poll(() => document.querySelector('.wn-chips-area-held')).not.toBeNull()
      await pointer.moveTo(pointIn(action(name), 0.9), 2)
      await expect.poll(() => document.querySelector('[data-dragging]')).not.toBeNull()
    },
  }
}
