import { expect, test, vi } from 'vitest'
import { trinoDriver } from './trino-driver'
import { withParams } from './trino-statement'

const origin = 'https://trino.example'
const options = { url: `${origin}/gateway`, user: 'ann', catalog: 'lake', schema: 'sales' }
const columns = [{ name: 'id' }]
const page = (more?) => Response.json({ id: 'q', ...more })

/** A driver whose requests get these answers, in turn. */
function answeredBy(...answers: Response[]) {
  const fetch = vi.fn<(url: string, init: RequestInit) => Promise<Response>>(
    async () => answers.shift() ?? new Response(null, { status: 204 }),
  )
  const { execute } = trinoDriver({ ...options, fetch, headers: () => ({ Authorization: 'Bearer secret' }) })
  const requests = () => fetch.mock.calls.map(([url, { method = 'GET' }]) => `${method} ${url}`)
  return { run: () => execute('SELECT 1', []), fetch, requests }
}

test('joins the pages, waits for a busy server, and keeps every digit', async () => {
  const { run, requests } = answeredBy(
    page({ nextUri: `${origin}/1`, columns, data: [[1]] }),
    new Response('', { status: 503 }),
    new Response('{"id":"q","columns":[{"name":"id"}],"data":[[9007199254740993]]}'),
  )
  expect(await run()).toEqual([{ id: 1 }, { id: '9007199254740993' }])
  expect(requests()).toEqual([`POST ${origin}/gateway/v1/statement`, `GET ${origin}/1`, `GET ${origin}/1`])
})

test.each([
  ['an error', () => page({ error: { message: 'No nodes' } }), 'Trino failed: No nodes'],
  ['a page that is cut short', () => new Response('{"id":"q","data":[[2]'), 'cut short'],
  ["a proxy's own JSON", () => Response.json({ ok: true }), "not Trino's"],
  ['a query that is gone', () => new Response('Gone', { status: 410 }), 'status 410. Gone'],
  ['another origin', () => page({ nextUri: 'https://other.example/2' }), 'process-forwarded'],
  ['plain HTTP', () => page({ nextUri: 'http://trino.example/2' }), 'process-forwarded'],
  ['a redirect', () => Response.redirect('https://other.example/', 307), 'status 307'],
])('gives no rows, cancels, and stays at its origin after %s', async (_, answer, message) => {
  const { run, fetch, requests } = answeredBy(
    page({ nextUri: `${origin}/1`, columns, data: [[1]] }),
    answer(),
  )
  await expect(run()).rejects.toThrow(message)
  await vi.waitFor(() => expect(requests().slice(1)).toEqual([`GET ${origin}/1`, `DELETE ${origin}/1`]))
  for (const [, { redirect, headers }] of fetch.mock.calls)
    expect([redirect, new Headers(headers).get('Authorization')]).toEqual(['manual', 'Bearer secret'])
})

test('names a mistake in its options, without repeating a password', () => {
  expect(() => trinoDriver({ ...options, catalog: '' })).toThrow('`catalog`')
  expect(() => trinoDriver({ ...options, url: 'https://ann:secret@trino.example' })).toThrow(
    /^(?!.*secret).*`headers`/,
  )
})

test('spells each value as one literal, and refuses anything else', () => {
  expect(withParams("SELECT '?', ?", ["o'\\", null, true, -5, 0.001, 0.1 + 0.2, 1e21, -Infinity])).toBe(
    "EXECUTE IMMEDIATE 'SELECT ''?'', ?' USING 'o''\\', NULL, TRUE, -5, 0.001, " +
      "DOUBLE '0.30000000000000004', DOUBLE '1e+21', DOUBLE '-Infinity'",
  )
  expect(() => withParams('SELECT ?', [['1); --'] as never])).toThrow('A parameter must be')
})
