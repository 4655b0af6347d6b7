import { describe, expect, test } from 'vitest'
import { userEvent } from 'vitest/browser'
import { shallowRef } from 'vue'
import { useChunkStore, useRemoteInfinite, useRemotePaging, useRemoteVirtual } from 'vue-winnow'
import { expectAccessible, frames } from '../../../tests/support/browser'
import { renderRemote } from './remote-grid.fixture'
import { failOnce, generated, numbered, pause, tableOf } from './remote.fixture'

const modes = Object.entries({ useRemoteVirtual, useRemoteInfinite, useRemotePaging })
const paginator = '<WnPaginator :per-page="5" />'

describe('virtual', () => {
  test('fills the viewport in the middle and at the end of 500,000 tall rows', async () => {
    const view = renderRemote(useRemoteVirtual, generated(500_000), { attrs: ':row-height="200"' })
    await view.idle()
    const box = view.scroller().getBoundingClientRect()
    const bottom = box.top + view.scroller().clientHeight
    const nameAt = (y) =>
      document.elementFromPoint(box.left + 20, y).closest('[role=row]')?.lastElementChild.textContent

    view.scrollTo(0.5)
    for (const y of [box.top + 60, box.top + 250, bottom - 2])
      await expect.poll(() => nameAt(y)).toMatch(/^Row (24999\d|25000\d)$/)

    view.scrollTo(1)
    await expect.poll(() => nameAt(bottom - 2)).toBe('Row 499999')
    expect(nameAt(box.top + 60)).toBe('Row 499997')
    expect(view.rows().at(-1).getBoundingClientRect().bottom).toBeCloseTo(bottom, 0)
  })

  test('shows skeletons, and makes one request, for a drag across a million rows', async () => {
    const source = generated(1_000_000)
    const view = renderRemote(useRemoteVirtual, source, {
      options: { debounce: 600 },
      attrs: 'store-id="far"',
    })
    await view.idle()
    for (let step = 1; step <= 30; step++) {
      view.scrollTo(step / 30)
      await frames(1)
    }
    expect(view.host.querySelector('.wn-grid-skeleton')).toBeTruthy()
    await expect.poll(() => view.names().at(-1), { timeout: 5000 }).toBe('Row 999999')
    expect(source.requests).toHaveLength(2)
    expect(useChunkStore('far', view.pinia).loaded).toEqual([
      [0, 100],
      [999_900, 1_000_000],
    ])
  })

  test('keeps the old rows, dimmed, until those of a new filter come, and shows these from the top', async () => {
    const source = tableOf(numbered(1000))
    const view = renderRemote(useRemoteVirtual, source)
    view.grid.filter('id', 50, 'greaterThan')
    await expect.poll(() => view.names()[0]).toBe('Row 51')

    const held = Promise.withResolvers()
    source.before = () => held.promise
    view.grid.clearFilter()
    await expect.poll(() => view.scroller().dataset.stale).toBe('')
    await frames()
    expect(view.names()[0]).toBe('Row 51')
    held.resolve()
    await view.idle()
    await frames()
    expect([view.names()[0], view.scroller().scrollTop]).toEqual(['Row 0', 0])
  })

  test('makes one request, for the top, when sorted far down', async () => {
    const source = tableOf(numbered(5000))
    const view = renderRemote(useRemoteVirtual, source, { options: { debounce: 0 } })
    await view.idle()
    view.scrollTo(1)
    await expect.poll(() => view.names().at(-1)).toBe('Row 4999')
    source.requests.length = 0
    await userEvent.click(view.host.querySelectorAll('[role=columnheader]')[1])
    await expect.poll(() => view.names().slice(0, 3)).toEqual(['Row 0', 'Row 1', 'Row 10'])
    await pause(100)
    expect(source.ranges()).toEqual([[0, 100]])
  })
})

describe('paging', () => {
  test('a sort on page 2 makes one request, for page 1, and a late answer never wins', async () => {
    const rows = ['a', 'ab', 'abc', 'ac', 'ad', 'ae', 'af', 'b'].map((name, id) => ({ id, name }))
    const source = tableOf(rows)
    const view = renderRemote(useRemotePaging, source, { children: paginator })
    await view.idle()
    await userEvent.click(view.button('Next page'))
    await expect.poll(view.names).toEqual(['ae', 'af', 'b'])

    source.requests.length = 0
    await userEvent.click(view.host.querySelectorAll('[role=columnheader]')[1])
    await expect.poll(() => view.names()[0]).toBe('a')
    await pause(100)
    expect(source.requests).toEqual([{ sorting: [{ field: 'name', direction: 'asc' }], skip: 0, take: 5 }])

    const slow = Promise.withResolvers()
    source.before = (query) => JSON.stringify(query).includes('"ab"') || slow.promise
    view.grid.filter('name', 'a')
    await expect.poll(() => source.requests.length).toBe(2)
    view.grid.filter('name', 'ab')
    await expect.poll(view.names).toEqual(['ab', 'abc'])
    expect(source.signals.at(-2).aborted).toBe(true)
    slow.resolve()
    await pause(50)
    expect([view.names(), view.text('.wn-page-range'), view.remote.total]).toEqual([
      ['ab', 'abc'],
      '1–2 of 2',
      2,
    ])
  })

  test('neither the first load nor a page click waits, and the next page is fetched ahead', async () => {
    const source = generated(100)
    const view = renderRemote(useRemotePaging, source, { children: paginator, options: { debounce: 60_000 } })
    await view.idle()
    expect(source.ranges()).toEqual([[0, 5]])
    await userEvent.click(view.button('Next page'))
    await expect.poll(() => view.names()[0]).toBe('Row 5')
    await expect.poll(source.ranges).toEqual([
      [0, 5],
      [5, 10],
      [10, 15],
    ])
  })

  test('finds the last page of a source with no total', async () => {
    const view = renderRemote(useRemotePaging, generated(10, { total: undefined }), {
      children: paginator,
      options: { prefetch: false },
    })
    await view.idle()
    expect([view.text('.wn-page-range'), view.scroller().ariaRowCount]).toEqual(['1–5', '-1'])
    await userEvent.click(view.button('Next page'))
    await expect.poll(() => view.names()[0]).toBe('Row 5')
    await userEvent.click(view.button('Next page'))
    await expect.poll(() => view.text('.wn-page-range')).toBe('6–10 of 10')
    await expect.poll(() => view.names()[0]).toBe('Row 5')
  })

  test('another source starts at its first page', async () => {
    const source = shallowRef(generated(100))
    const view = renderRemote(useRemotePaging, source, {
      children: '<WnPaginator :per-page="5" :page="3" />',
    })
    await expect.poll(() => view.names()[0]).toBe('Row 15')
    source.value = tableOf(numbered(30, 500))
    await expect.poll(() => view.names()[0]).toBe('Row 500')
    expect(source.value.ranges()).toEqual([[0, 5]])
  })
})

describe('infinite', () => {
  test.each(['height: auto', 'display: none'])(
    'an endless source is asked once in a parent with %s',
    async (around) => {
      const source = generated(Infinity, { total: undefined })
      const view = renderRemote(useRemoteInfinite, source, { around })
      await view.idle()
      await pause(200)
      view.host.firstElementChild.firstElementChild.style.display = 'none'
      await pause(200)
      expect(source.requests).toHaveLength(1)
    },
  )

  test('an empty answer ends the loading', async () => {
    const source = generated(100, { total: undefined })
    const view = renderRemote(useRemoteInfinite, source)
    await view.idle()
    view.scrollTo(1)
    await expect.poll(() => view.remote.total).toBe(100)
    view.scrollTo(0)
    await frames()
    view.scrollTo(1)
    await pause(100)
    expect([view.names().at(-1), source.requests.length]).toEqual(['Row 99', 2])
  })

  test.each([
    [0.67, 0],
    [0.9, 0],
    [1.25, 0],
    [1, 0.6],
  ])('at zoom %d and %d px short of the end, the next rows are asked for once', async (zoom, short) => {
    const source = generated(Infinity, { total: undefined })
    const view = renderRemote(useRemoteInfinite, source, {
      around: `zoom: ${zoom}; height: 433.3px`,
      options: { prefetch: false },
    })
    await view.idle()
    view.scrollTo(1, short)
    await expect.poll(view.names).toContain('Row 100')
    await pause(150)
    expect(source.ranges()).toEqual([
      [0, 100],
      [100, 200],
    ])
  })
})

describe.each(modes)('a failure under %s', (_, use) => {
  async function expectRetry(view, source) {
    await expect.poll(() => view.text('[role=alert]')).toContain('The server is down.')
    const sent = source.requests.length
    await pause(200)
    expect([view.scroller().ariaBusy, view.remote.loading]).toEqual(['false', false])
    expect(view.host.querySelector('.wn-spinner')).toBeNull()
    expect(source.requests).toHaveLength(sent)
    await userEvent.click(view.button('Retry'))
    await view.idle()
    expect(source.requests[sent]).toEqual(source.requests[sent - 1])
    expect([view.text('[role=alert]'), view.remote.error]).toEqual([undefined, undefined])
  }

  test('of the first load is shown, and Retry asks for the same rows', async () => {
    const source = generated(1000)
    failOnce(source)
    const view = renderRemote(use, source)
    await expect.poll(() => view.remote.error?.message).toBe('The server is down.')
    await expectAccessible(view.host)
    await expectRetry(view, source)
    expect(view.names()[0]).toBe('Row 0')
  })

  test('of later rows loses no state', async () => {
    const source = tableOf(numbered(1000))
    const isPaged = use === useRemotePaging
    const view = renderRemote(use, source, {
      attrs: `:sorting="[{ field: 'id', direction: 'desc' }]"`,
      children: isPaged ? paginator : '',
    })
    await view.idle()
    failOnce(source)
    if (isPaged) view.button('Last page').click()
    else view.scrollTo(1)
    await expectRetry(view, source)
    expect(view.names()).toContain(use === useRemoteInfinite ? 'Row 899' : 'Row 0')
  })
})

test('unmounting aborts the request', async () => {
  const source = tableOf([], () => new Promise(() => {}))
  const view = renderRemote(useRemoteVirtual, source)
  await expectAccessible(view.host)
  view.wrapper.unmount()
  expect(source.signals.map(({ aborted }) => aborted)).toEqual([true])
})
