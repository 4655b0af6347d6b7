import { eventually, loaded, mountGrid } from '../../grids/grid.fixture'

export const orders = () =>
  ['Ada', 'Bo', 'Cy'].map((name, i) => ({
    id: i + 1,
    name,
    city: 'Lyon',
    zip: 'F-69',
    net: 10 * i,
    tax: i,
    note: 'ok',
  }))

const column = (field) => ({ field, header: field, width: 100 })

/** id, Customer(name, Address(city, zip)), note, Money(net, tax) */
export const orderColumns = () => [
  column('id'),
  {
    header: 'Customer',
    children: [column('name'), { header: 'Address', children: ['city', 'zip'].map(column) }],
  },
  column('note'),
  { header: 'Money', children: ['net', 'tax'].map(column) },
]

export function groupsIn(host) {
  const cells = () => [...host.querySelectorAll('[data-section="column-groups"] > [role="columnheader"]')]
  return {
    cells,
    group: (name) => cells().find((cell) => cell.textContent === name),
    /** Each as `level header colindex+colspan`. */
    groups: () =>
      cells().map(
        (cell) =>
          `${cell.parentElement.dataset.index} ${cell.textContent} ${cell.ariaColIndex}+${cell.ariaColSpan}`,
      ),
  }
}

export async function mountGroups(props = {}, options = {}) {
  const columnDefaults = { resizable: true, movable: true, sortable: true }
  const mounted = await mountGrid(
    { data: orders(), columns: orderColumns(), columnDefaults, ...props },
    options,
  )
  const found = groupsIn(mounted.host)
  await expectGroups(found)
  await loaded()
  return { ...mounted, ...found }
}

async function expectGroups({ cells }) {
  await import('./GroupRows.vue')
  await eventually(() => cells().length).toBeGreaterThan(0)
}

export const focusedText = () => document.activeElement.textContent

/** How far a group's edges are from those of the headers under it. */
export function misalignment(host, cell) {
  const edges = [0, cell.ariaColSpan - 1].map((i) =>
    host
      .querySelector(`[data-section="header"] > [aria-colindex="${+cell.ariaColIndex + i}"]`)
      .getBoundingClientRect(),
  )
  const { left, right } = cell.getBoundingClientRect()
  return (
    Math.abs(left - Math.min(edges[0].left, edges[1].left)) +
    Math.abs(right - Math.max(edges[0].right, edges[1].right))
  )
}
