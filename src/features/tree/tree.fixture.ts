import { expect } from 'vitest'
import { shallowRef } from 'vue'
import { render } from '../../../tests/support/browser'

export const columns = [
  { field: 'name', header: 'Name', dataType: 'string', sortable: true, editable: true },
  { field: 'size', header: 'Size', dataType: 'number', sortable: true, editable: true },
] as const

export const flatRows = () => [
  { id: 4, parent: 2, name: 'cat', size: 4 },
  { id: 1, parent: null, name: 'animals', size: 1 },
  { id: 2, parent: 1, name: 'mammals', size: 2 },
  { id: 3, parent: 1, name: 'birds', size: 3 },
  { id: 5, parent: 2, name: 'bat', size: 5 },
  { id: 6, parent: null, name: 'plants', size: 6 },
  { id: 7, parent: 6, name: 'oak', size: 7 },
]

export const nestedRows = (above = null) =>
  flatRows().flatMap(({ parent, ...row }) =>
    parent === above ? { ...row, children: nestedRows(row.id) } : [],
  )

/** `bindings` may be a setup function. */
export function renderTree(attributes, bindings = {}, children = '') {
  const grid = shallowRef()
  const rendered = render(
    `<WnTreeGrid ref="grid" primary-key="id" aria-label="Life" :height="500" :columns="columns" ${attributes}>${children}</WnTreeGrid>`,
    () => ({ grid, columns, ...(typeof bindings === 'function' ? bindings() : bindings) }),
  )
  const { host } = rendered
  const rows = () => [...host.querySelectorAll<HTMLElement>('[data-section="body"]')]
  const nameOf = (row) => row.querySelector('.wn-grid-text')?.textContent
  const row = (name) => rows().find((one) => nameOf(one) === name)
  /** A dash for each level, and brackets around a dimmed row. */
  const lines = () =>
    rows().map((one) => {
      const name = one.hasAttribute('data-ancestor-only') ? `(${nameOf(one)})` : nameOf(one)
      return '-'.repeat(Math.max(0, +one.ariaLevel - 1)) + name
    })
  return {
    ...rendered,
    grid: grid.value,
    rows,
    row,
    lines,
    cell: (name) => row(name).querySelector('.wn-grid-text').parentElement,
    toggle: (name) => row(name).querySelector<HTMLElement>('.wn-tree-toggle').click(),
    checked: (name) => row(name).querySelector('[role="checkbox"]').ariaChecked,
    shows: (text) => expect.poll(() => lines().join(' '), { timeout: 5000 }).toBe(text),
  }
}
