import { afterEach, expect, test, vi } from 'vitest'
import { userEvent } from 'vitest/browser'
import { shallowRef } from 'vue'
import { useRemotePaging, useRemoteVirtual } from 'vue-winnow'
import { arraySource, httpSource, serveSource } from 'vue-winnow/sources'
import released from '../../../tests/released/v0.1.0/http.json'
import { expectAccessible, render } from '../../../tests/support/browser'
import { gridIn } from '../../composables/remote/remote-grid.fixture'

const stored = [
  { field: 'id', dataType: 'number' },
  { field: 'shop', dataType: 'string', summaries: ['count'] },
  { field: 'amount', dataType: 'number', editable: true, summaries: ['sum', 'max'] },
]
/** Ten rows are roots. Each tenth has no shop. */
const sales = Array.from({ length: 500 }, (_, id) => ({
  id,
  parent: id < 10 ? null : id % 10,
  shop: id % 10 ? ['north', 'south'][id % 2] : null,
  amount: id,
}))

/** A source behind the HTTP pair. `intercept` may hold back or answer an aggregate request. */
function served(more = {}) {
  const options = { columns: stored, primaryKey: 'id', ...more }
  const handle = serveSource(arraySource(sales, options), { ...options, save: true })
  const server = { asked: [], intercept: undefined }
  async function fetch(url, init) {
    const { action, query } = JSON.parse(init.body)
    if (action === 'aggregate') server.asked.push({ ...query, signal: init.signal })
    const answer = action === 'aggregate' && (await server.intercept?.())
    return answer || handle(new Request(url, { ...init, signal: undefined }))
  }
  return Object.assign(server, { source: httpSource('/sales', { primaryKey: 'id', fetch }) })
}

function show(
  source,
  { columns = stored, tag = 'WnGrid', attrs = '', bind = {}, use = useRemoteVirtual } = {},
) {
  const grid = shallowRef()
  const errors = []
  const { host } = render(
    `<${tag} ref="grid" :remote :columns primary-key="id" aria-label="Sales" :height="400" @error="errors.push($event)" ${attrs}>
      ${use === useRemotePaging ? '<WnPaginator />' : ''}
    </${tag}>`,
    () => ({ grid, columns, errors, ...bind, remote: use(source, { debounce: 30 }) }),
  )
  const values = () => [...host.querySelectorAll('.wn-grid-summary-value')]
  const shows = (...texts) => expect.poll(() => values().map((one) => one.textContent)).toEqual(texts)
  return { ...gridIn(host), grid: grid.value, errors, values, shows }
}

afterEach(() => vi.restoreAllMocks())

test('cover all rows in one request, and follow the filter, a save and a refresh, but no sort or page', async () => {
  const { source, asked } = served()
  const { grid, shows, idle, button } = show(source, { use: useRemotePaging })
  await shows('450', '124,750', '499')
  await userEvent.click(button('Next page'))
  grid.sort('amount', 'desc')
  await idle()
  expect(asked).toHaveLength(1)

  grid.filter('amount', 5, 'lessThan')
  await shows('4', '10', '4')
  await grid.updateRow(4, { amount: -6 })
  await shows('4', '0', '3')
  await source.save([{ type: 'delete', key: 3 }])
  await grid.refresh()
  await shows('3', '-3', '2')
  grid.filter('amount', -9, 'lessThan')
  await shows('0', '0', '—')
  expect(asked).toHaveLength(5)
})

test('show no figure of an earlier filter, whose request is aborted', async () => {
  const server = served()
  const { grid, shows, rows } = show(server.source)
  await shows('450', '124,750', '499')
  let release
  server.intercept = () => new Promise((resolve) => (release = resolve))
  grid.filter('amount', 5, 'lessThan')
  await expect.poll(() => server.asked.length).toBe(2)
  await shows('—', '—', '—')
  expect(rows('summary')[0].ariaBusy).toBe('true')

  server.intercept = undefined
  grid.filter('amount', 3, 'lessThan')
  await shows('2', '3', '2')
  expect(server.asked[1].signal.aborted).toBe(true)
  release()
  await grid.refresh()
  await shows('2', '3', '2')
})

test('show a failure, with a button that tries again', async () => {
  const server = served()
  server.intercept = () => Response.json({ error: { message: 'The database is busy.' } }, { status: 500 })
  const { shows, host, button, errors } = show(server.source)
  await expect.poll(() => host.textContent).toContain('The database is busy.')
  expect(errors).toHaveLength(1)
  server.intercept = undefined
  await userEvent.click(button('Retry'))
  await shows('450', '124,750', '499')
  expect(host.textContent).not.toContain('The database is busy.')
})

test('leave to the app the figures that it gives', async () => {
  const { source, asked } = served()
  const given = shallowRef({ shop: { count: 7 }, amount: { sum: 8, max: null } })
  const { shows, idle } = show(source, { attrs: ':summary-values="given"', bind: { given } })
  await shows('7', '8', '—')
  await idle()
  expect(asked).toEqual([])
  given.value = { shop: { count: 7 }, amount: { sum: 8 } }
  await shows('7', '8', '499')
  expect(asked).toMatchObject([{ measures: [{ field: 'amount', summary: 'max' }] }])
})

test('are unavailable from a released server, which is asked once and causes no error', async () => {
  const warn = vi.spyOn(console, 'warn').mockImplementation(() => {})
  const server = served()
  const { body, ...refusal } = released.laterActions.find(({ name }) => name === 'aggregate').response
  server.intercept = () => new Response(body, refusal)
  const { grid, shows, values, errors, rows, host } = show(server.source)
  await shows('Unavailable', 'Unavailable', 'Unavailable')
  expect(values()[0].title).toMatch(/Update the server/)
  grid.filter('amount', 2, 'lessThan')
  await expect.poll(() => [rows().length, rows('summary')[0].ariaBusy]).toEqual([2, null])
  await shows('Unavailable', 'Unavailable', 'Unavailable')
  expect([server.asked.length, errors, warn.mock.calls.length]).toEqual([1, [], 1])
  await expectAccessible(host)
})

test('never add up the loaded rows of a source without `aggregate`', async () => {
  vi.spyOn(console, 'warn').mockImplementation(() => {})
  const { shows, values } = show({ load: arraySource(sales.slice(0, 3)).load })
  await shows('Unavailable', 'Unavailable', 'Unavailable')
  expect(values()[0].title).toMatch(/no `aggregate`/)
})

test('do without what only the browser can work out', async () => {
  vi.spyOn(console, 'warn').mockImplementation(() => {})
  const columns = [
    { field: 'amount', summaries: ['sum', { name: 'median', compute: () => 1 }] },
    { field: 'tax', dataType: 'number', value: (row) => row.amount / 5, summaries: ['sum'] },
  ]
  const { shows, values, errors } = show(served().source, { columns })
  await shows('124,750', 'Unavailable', 'Unavailable')
  expect(values().map(({ title }) => title)).toEqual([
    '',
    expect.stringContaining('summaryValues'),
    'Unknown field "tax".',
  ])
  expect(errors).toEqual([])
})

test('cover the closed branches of a tree, and leave out the rows that are only ancestors', async () => {
  const mode = shallowRef()
  const { grid, shows } = show(served({ foreignKey: 'parent' }).source, {
    tag: 'WnTreeGrid',
    attrs: ':tree-filter-mode="mode"',
    bind: { mode },
  })
  await shows('450', '124,750', '499')
  grid.filter('amount', 497, 'greaterThan')
  await shows('2', '997', '499')
  grid.filter('amount', 1, 'equals')
  await shows('1', '1', '1')
  mode.value = 'withDescendants'
  await shows('50', '12,300', '491')
})
