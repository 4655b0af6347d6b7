import { expect, test } from 'vitest'
import { userEvent } from 'vitest/browser'
import { expectAccessible } from '../../../tests/support/browser'
import { button, eventually } from '../../grids/grid.fixture'
import { mountPivot, nested, sum, watchedSource } from './pivot.fixture'

const names = ({ calls }) => calls.splice(0).map(({ name }) => name)
const aggregates = (count) => Array(count).fill('aggregate')

test('a screen takes four requests and no rows, opening a group two, and sorting or closing none', async () => {
  const server = watchedSource()
  const { lines, cell, header, remote } = await mountPivot({}, server)
  await eventually(() => lines().at(-1)).toBe('Grand total|$70|$130|$200')
  expect(names(server)).toEqual(aggregates(4))
  await userEvent.click(cell('France'))
  await eventually(() => lines()[1]).toBe('Lyon|$10||$10')
  expect(JSON.stringify(server.calls[0].query.filter)).toContain('France')
  expect(names(server)).toEqual(aggregates(2))
  await userEvent.click(cell('France'))
  await userEvent.click(header('Grand total'))
  await eventually(() => lines()[0]).toBe('Italy|$40||$40')
  expect(names(server)).toEqual([])
  expect(remote).toMatchObject({ total: 5, loading: false })
  await remote.refresh()
  expect(names(server)).toEqual(aggregates(4))
})

test('without columns, the fields and their types come from the first rows', async () => {
  const server = watchedSource()
  const { lines, notice } = await mountPivot({ columns: undefined }, server)
  await eventually(() => lines().at(-1)).toBe('Grand total|70|130|200')
  expect([notice(), server.calls[0].query.take]).toEqual(['', 100])
})

test('the old table stays until the new one is there, stale requests are aborted, and a failure can be retried', async () => {
  const server = watchedSource()
  const { lines, set, scroller, notice, host } = await mountPivot({}, server)
  await eventually(() => lines().length).toBe(4)
  const before = lines()
  names(server)
  server.hold = () => new Promise(() => {})
  set({ pivot: { ...nested, rows: [{ field: 'id' }] } })
  await eventually(() => server.calls.length).toBe(1)
  expect([lines(), scroller.ariaBusy, scroller.dataset.stale]).toEqual([before, 'true', ''])

  server.hold = () => Promise.reject(new Error('The server is down.'))
  set({ pivot: { ...nested, rows: [{ field: 'city' }] } })
  await eventually(notice).toBe('The server is down.')
  expect([lines(), server.calls[0].signal.aborted]).toEqual([before, true])
  server.hold = undefined
  await button('Retry').click()
  await eventually(() => lines()[0]).toBe('Lyon|$10||$10')
  expect(notice()).toBe('')
  await expectAccessible(host)
})

test('a large table gets the cells of the rows in view, and an export all of them', async () => {
  const rows = Array.from({ length: 3000 }, (_, id) => ({
    id,
    city: `c${id % 1000}`,
    country: `k${id % 3}`,
    total: id,
  }))
  const server = watchedSource(rows)
  const pivot = { rows: [{ field: 'city' }], columns: [{ field: 'country' }], values: [sum] }
  const { lines, scroller, header, grid } = await mountPivot({ pivot }, server)
  await eventually(() => lines()[0]).toBe('c0|$0|$1,000|$2,000|$3,000')
  expect(server.calls.at(-1).query.filter.operands[0].value).toHaveLength(50)
  expect(names(server)).toEqual(aggregates(5))
  scroller.scrollTop = 1e6
  await eventually(() => lines(['body']).at(-1)).toBe('c999|$999|$1,999|$2,999|$5,997')
  expect(names(server)).toEqual(aggregates(1))
  await userEvent.click(header('k1'))
  await eventually(() => lines()[0]).toBe('c1|$2,001|$1|$1,001|$3,003')
  const csv = (await (await grid.exportCsv()).text()).trim().split('\r\n')
  expect(csv).toHaveLength(1003)
  expect(csv.slice(2).filter((line) => !/^[^,]+(,\d+){4}$/.test(line))).toEqual([])
})

test('the dialog loads the rows of a cell from the source', async () => {
  const server = watchedSource()
  const { cell, host } = await mountPivot({}, server)
  await eventually(() => cell('France')).toBeDefined()
  await userEvent.dblClick(cell('France', 1))
  const cities = () =>
    [...host.querySelectorAll('dialog .wn-grid-body [data-field="city"]')].map((one) => one.textContent)
  await expect.poll(cities, { timeout: 10_000 }).toEqual(['Lyon', 'Paris'])
})
