import { ref, shallowRef } from 'vue'
import { useRemoteVirtual } from 'vue-winnow'
import { arraySource } from 'vue-winnow/sources'
import { frames, render } from '../../../tests/support/browser'
import '../column-groups/GroupRows.vue'

export const sales = () => [
  { id: 1, country: 'France', city: 'Lyon', day: '2023-02-01', total: 10 },
  { id: 2, country: 'France', city: 'Paris', day: '2023-05-01', total: 20 },
  { id: 3, country: 'France', city: 'Paris', day: '2024-01-01', total: 30 },
  { id: 4, country: 'Spain', city: 'Vigo', day: '2024-02-01', total: 100 },
  { id: 5, country: 'Italy', city: 'Rome', day: '2023-03-01', total: 40 },
]
export const columns = [
  { field: 'id', header: 'Number', dataType: 'number' },
  { field: 'country', header: 'Country', dataType: 'string' },
  { field: 'city', header: 'City', dataType: 'string' },
  { field: 'day', header: 'Day', dataType: 'date' },
  { field: 'total', header: 'Total', dataType: 'currency', format: { maximumFractionDigits: 0 } },
]
export const sum = { field: 'total', summary: 'sum' }
export const nested = {
  rows: [{ field: 'country' }, { field: 'city' }],
  columns: [
    { field: 'day', bucket: 'year' },
    { field: 'day', bucket: 'quarter' },
  ],
  values: [sum],
}

/** A source over `rows` that lists its calls. While `hold` is set, each waits for it. */
export function watchedSource(rows = sales()) {
  const inner = arraySource(rows, { primaryKey: 'id', columns })
  const server = { calls: [], hold: undefined }
  const watched = (name) => async (query, signal) => {
    server.calls.push({ name, query, signal })
    await server.hold?.()
    return inner[name](query, signal)
  }
  return Object.assign(server, {
    source: { primaryKey: 'id', load: watched('load'), aggregate: watched('aggregate') },
  })
}

export async function mountPivot(
  props = {},
  { source = undefined, children = '', dir = 'ltr', ...options } = {},
) {
  const grid = ref()
  const base = {
    columns,
    pivot: nested,
    height: 420,
    hideAreas: true,
    locale: 'en-US',
    'aria-label': 'Sales',
  }
  const given = shallowRef({ ...base, ...(!source && { data: sales() }), ...props })
  let remote
  const { host, ...rest } = render(
    `<div dir="${dir}" style="width: 900px"><WnPivotGrid ref="grid" v-bind="given" :remote>${children}</WnPivotGrid></div>`,
    () => ({
      grid,
      given,
      remote: (remote = source && useRemoteVirtual(source, { debounce: 0, batchSize: 500 })),
    }),
    options,
  )
  await frames(3)
  const all = (selector) => [...host.querySelectorAll(`.wn-grid-scroller[data-pivot] ${selector}`)]
  const textOf = (cell) => cell.textContent.trim()
  return {
    ...rest,
    host,
    remote,
    grid: grid.value,
    set: (change) => (given.value = { ...given.value, ...change }),
    scroller: host.querySelector('.wn-grid-scroller'),
    lines: (sections = ['body', 'bottom']) =>
      all('[role="row"]')
        .filter((row) => sections.includes(row.dataset.section))
        .map((row) => [...row.children].map(textOf).join('|')),
    header: (text) => all('[role="columnheader"]').find((cell) => textOf(cell) === text),
    cell: (label, column = 0) =>
      all('[role="rowheader"]').find((cell) => textOf(cell) === label)?.parentElement.children[column],
    notice: () => [...host.querySelectorAll('.wn-grid-notice-text')].map(textOf).join(' '),
  }
}
