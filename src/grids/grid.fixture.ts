import { expect } from 'vitest'
import { page, userEvent } from 'vitest/browser'
import { ref, shallowRef } from 'vue'
import { frames, render } from '../../tests/support/browser'
import { pointIn, usePointer } from '../../tests/support/browser-pointer'
// A grid loads these on demand. With them at hand, a test need not wait for the network.
import '../features/editing/editor-kit'
import '../features/filter-row/FilterChips.vue'
import '../grid-core/view/UnreadableNotice.vue'

export const animals = () => [
  { id: 1, name: 'ant', legs: 6, wild: true, born: '2024-04-14' },
  { id: 2, name: 'bee', legs: 6, wild: false, born: '2024-04-15' },
  { id: 3, name: 'ape', legs: 2, wild: true, born: '2023-01-02' },
  { id: 4, name: 'cat', legs: 4, wild: false, born: null },
]

export const animalColumns = (more = {}) => [
  { field: 'name', header: 'Name', ...more },
  { field: 'legs', header: 'Legs', ...more },
  { field: 'wild', header: 'Wild', ...more },
  { field: 'born', header: 'Born', ...more },
]

export const numbered = (count) => Array.from({ length: count }, (_, id) => ({ id, name: `row ${id}` }))

/** Mounts a grid between two buttons. `props` may hold listeners, and can be changed through `set`. */
export async function mountGrid(
  props = {},
  { children = '', bindings = {}, dir = 'ltr', width = 900, ...options } = {},
) {
  const grid = ref()
  const given = shallowRef({ data: animals(), primaryKey: 'id', height: 400, 'aria-label': 'Rows', ...props })
  const set = (change) => (given.value = { ...given.value, ...change })
  const rendered = render(
    `<div dir="${dir}" style="width: ${width}px">
      <button>before</button>
      <WnGrid ref="grid" v-bind="given" @update:data="set({ data: $event })">${children}</WnGrid>
      <button>after</button>
    </div>`,
    { grid, given, set, ...bindings },
    options,
  )
  await frames()
  return { ...rendered, ...gridIn(rendered.host), grid: grid.value, given, set }
}

export function gridIn(host) {
  const all = (selector) => [...host.querySelectorAll(selector)]
  const at = (section, index, field) =>
    `[data-section="${section}"][data-index="${index}"] > ${field ? `[data-field="${field}"]` : '[data-type="selection"]'}`
  return {
    scroller: host.querySelector('.wn-grid-scroller'),
    texts: (field, section = 'body') =>
      all(`[data-section="${section}"] > [data-field="${field}"]`).map((cell) => cell.textContent),
    cell: (index, field, section = 'body') => host.querySelector(at(section, index, field)),
    header: (field) => host.querySelector(at('header', 0, field)),
    filterCell: (field) => host.querySelector(at('filter', 0, field)),
    fields: () => all('[role="columnheader"][data-field]').map((cell) => cell.dataset.field),
    selected: () => all('[aria-selected="true"] > [data-field="name"]').map((cell) => cell.textContent),
    notice: () =>
      all('.wn-grid-notice-text')
        .map((notice) => notice.textContent)
        .join(' '),
    announced: () => host.querySelector('.wn-grid > [role="status"]').textContent.trim(),
  }
}

/** The focused cell as `section index field`. */
export function focused() {
  const cell = document.activeElement.closest('.wn-grid-cell')
  return (
    cell &&
    `${cell.parentElement.dataset.section} ${cell.parentElement.dataset.index} ${cell.dataset.field ?? 'checkbox'}`
  )
}

export function isInView(element, scroller) {
  const box = element.getBoundingClientRect()
  const hits = (y) => element.contains(document.elementFromPoint(box.x + box.width / 2, y))
  return scroller.contains(element) && hits(box.top + 1) && hits(box.bottom - 2)
}

export const button = (name) => page.getByRole('button', { name, exact: true })
export const keys = (text) => userEvent.keyboard(text)
export const eventually = (read) => expect.poll(read)

/** Waits until the parts that load on demand are there. */
export async function loaded() {
  await Promise.all([
    import('../features/column-drag/column-gestures'),
    import('../features/filter-row/FilterRowEditor.vue'),
    import('../components/popup/PopupMenu.vue'),
  ])
  await frames(3)
}

export async function dragBy(element, distance, { share = 0.5, beforeRelease } = {}) {
  const pointer = await usePointer('mouse')
  const start = pointIn(element, share)
  await pointer.down(start)
  await pointer.moveTo({ x: start.x + distance, y: start.y }, 5)
  await frames()
  await beforeRelease?.()
  await pointer.up()
  await frames()
}
