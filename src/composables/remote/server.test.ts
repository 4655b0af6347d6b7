import { expect, test, vi } from 'vitest'
import { renderToString } from 'vue/server-renderer'
import { failOnce, generated, numbered, tableOf } from './remote.fixture'
import { servedApp } from './served-app.fixture'

const toHtml = (source, pinia = undefined) => renderToString(servedApp('virtual', source, pinia).app)

test('requests that are rendered at the same time share no rows', async () => {
  const [first, second] = await Promise.all([toHtml(tableOf(numbered(3))), toHtml(tableOf(numbered(3, 10)))])
  expect(first.match(/Row \d+/g)).toEqual(['Row 2', 'Row 1', 'Row 0'])
  expect(second.match(/Row \d+/g)).toEqual(['Row 12', 'Row 11', 'Row 10'])
})

test('a failure leaves the page loading, for the browser to try', async () => {
  const warn = vi.spyOn(console, 'warn').mockImplementation(() => {})
  const source = generated(3)
  failOnce(source)
  expect(await toHtml(source)).toContain('aria-busy="true"')
  expect(warn.mock.calls).toEqual([[expect.stringContaining('The server is down.')]])
  warn.mockRestore()
})

test('nothing is loaded for an app with no Pinia to carry the rows', async () => {
  const source = generated(3)
  expect(await toHtml(source, null)).toContain('aria-busy="true"')
  expect(source.requests).toEqual([])
})
