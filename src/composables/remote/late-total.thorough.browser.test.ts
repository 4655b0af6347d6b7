import { expect, test } from 'vitest'
import { useRemotePaging, useRemoteVirtual } from 'vue-winnow'
import { withHints } from 'vue-winnow/sources'
import { frames } from '../../../tests/support/browser'
import { renderRemote } from './remote-grid.fixture'
import { numbered } from './remote.fixture'

/** Has ten million rows, and counts them when `finishCount` is called. */
function slowToCount() {
  const source = {
    counts: 0,
    finishCount: undefined,
    load: withHints(async ({ skip, take }) => {
      if (take) return { rows: numbered(take, skip), uncounted: true }
      source.counts++
      await new Promise((resolve) => (source.finishCount = resolve))
      return { rows: [], total: 10_000_000 }
    }),
  }
  return source
}

test('a grid scrolls before its total is there, and the rows in view stay put when it comes', async () => {
  const source = slowToCount()
  const view = renderRemote(useRemoteVirtual, source)
  await view.idle()
  expect([view.remote.counting, view.scroller().ariaRowCount]).toEqual([true, '-1'])
  view.scrollTo(1)
  await expect.poll(() => view.remote.loaded).toEqual([[0, 200]])
  view.scrollTo(0.7)
  await frames(3)
  const topOf = (name) => view.rows()[view.names().indexOf(name)].getBoundingClientRect().top
  const name = view.names()[5]
  const top = topOf(name)

  source.finishCount()
  await expect.poll(() => view.scroller().ariaRowCount).toBe('10000001')
  await frames(3)
  expect(topOf(name)).toBeCloseTo(top, 0)
  view.scrollTo(1)
  await expect.poll(() => view.names().at(-1)).toBe('Row 9999999')
  expect([view.remote.counting, source.counts]).toEqual([false, 1])
})

test('pages turn before the total is there, and a filter is done once it is', async () => {
  const source = slowToCount()
  const totals = []
  const view = renderRemote(useRemotePaging, source, {
    children: '<WnPaginator :per-page="5" />',
    attrs: '@filtering-done="onDone"',
    bind: { onDone: ({ total }) => totals.push(total) },
  })
  await view.idle()
  view.button('Next page').click()
  await expect.poll(() => view.names()[0]).toBe('Row 5')
  source.finishCount()
  await expect.poll(() => view.host.textContent).toContain('6–10 of 10,000,000')

  view.grid.filter('name', 'Row')
  await expect.poll(() => [view.names()[0], source.counts]).toEqual(['Row 0', 2])
  await frames(2)
  expect(totals).toEqual([])
  source.finishCount()
  await expect.poll(() => totals).toEqual([10_000_000])
})
