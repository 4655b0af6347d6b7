import { expect, test } from 'vitest'
import { userEvent } from 'vitest/browser'
import { effectScope, toRefs } from 'vue'
import { useRemoteInfinite, useRemotePaging, useRemoteVirtual } from 'vue-winnow'
import { render } from '../../../tests/support/browser'
import { renderRemote } from './remote-grid.fixture'
import { contains, failOnce, generated, numbered, pause, tableOf } from './remote.fixture'

function alone(use, source, options = {}, more = '') {
  let remote
  const { host } = render(`<p>{{ remote.rows.map(({ id }) => id).join() }}</p>${more}`, () => ({
    remote: (remote = use(source, { debounce: 20, ...options })),
  }))
  return { remote, host, ids: () => host.querySelector('p').textContent }
}

test('pages turn with a paginator, and typing makes one request, for the first page', async () => {
  const source = tableOf(numbered(30))
  const { remote, host, ids } = alone(
    useRemotePaging,
    source,
    { perPage: 3, prefetch: false, debounce: 500 },
    '<WnPaginator v-model:page="remote.page" v-model:per-page="remote.perPage" :total-records="remote.total" />',
  )
  await expect.poll(ids).toBe('0,1,2')
  await userEvent.click(host.querySelector('[aria-label="Last page"]'))
  await expect.poll(ids).toBe('27,28,29')
  for (const text of ['w', 'w ', 'w 1']) {
    remote.query = { filter: contains(text) }
    await pause()
  }
  expect([ids(), remote.stale, remote.loading]).toEqual(['27,28,29', true, true])
  await expect.poll(ids).toBe('1,10,11')
  expect([source.requests.length, remote.page, remote.total]).toEqual([3, 0, 11])
})

test.each([12, undefined])('a page past the end becomes the last (total: %s)', async (total) => {
  const { remote, ids } = alone(useRemotePaging, generated(12, { total }), { page: 400, perPage: 5 })
  await expect.poll(ids).toBe('10,11')
  expect([remote.page, remote.hasMore]).toEqual([2, false])
})

test('loadMore appends one chunk however often it is pressed, and cures a failure', async () => {
  const source = generated(5)
  const { remote, ids } = alone(useRemoteInfinite, source, { chunkSize: 2, cacheSize: 0 })
  await expect.poll(ids).toBe('0,1')
  await Promise.all([remote.loadMore(), remote.loadMore()])
  expect([remote.rows.length, remote.hasMore, source.requests.length]).toEqual([4, true, 2])
  failOnce(source)
  await remote.loadMore()
  expect([remote.rows.length, remote.error.message]).toEqual([4, 'The server is down.'])
  await remote.loadMore()
  expect([remote.rows.length, remote.hasMore, remote.error]).toEqual([5, false, undefined])
})

test('a range is loaded, and refresh keeps its rows in view until the new ones come', async () => {
  const source = tableOf(numbered(1000))
  const { remote, ids } = alone(useRemoteVirtual, source)
  remote.range = { start: 700, end: 702 }
  await expect.poll(ids).toBe('700,701')
  await source.save([{ type: 'delete', key: 0 }])
  const refreshed = remote.refresh()
  expect([remote.rowAt(700).id, remote.loading]).toEqual([700, true])
  await refreshed
  expect([remote.rowAt(700).id, remote.count]).toEqual([701, 999])
})

test('works outside a component, and waits for refresh when it is not immediate', async () => {
  const source = generated(3)
  const scope = effectScope()
  const remote = scope.run(() => useRemotePaging(source, { immediate: false }))
  const { total, loading } = toRefs(remote)
  await pause()
  expect([source.requests, loading.value]).toEqual([[], false])
  await remote.refresh()
  expect([total.value, source.requests.length]).toEqual([3, 1])
  scope.stop()
})

test('bad input is refused by name', () => {
  expect(() => useRemoteVirtual([])).toThrow('an object with a `load` function')
  expect(() => useRemoteVirtual(generated(1), { chunkSize: 0 })).toThrow(
    'chunkSize must be a whole number from 1',
  )
  const { remote } = renderRemote(useRemotePaging, generated(1))
  expect(() => (remote.page = 1)).toThrow('A grid shows these rows')
})
