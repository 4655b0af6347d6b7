import { h } from 'vue'

/** One line, or from one to three when the list has to measure its items. */
export const itemText = (row, measured) =>
  [row.email, row.place, row.category].slice(0, measured ? 1 + (row.quantity % 3) : 1).join('\n')

export const drawItem = (row, measured) => h('div', { class: 'item' }, itemText(row, measured))

/** What the harness needs to read a list, given the selector of the element that scrolls. */
export const listParts = (selector) => ({
  scroller: () => document.querySelector(selector),
  rows: () => document.querySelectorAll('.item'),
  cells: (item) => [item],
})
