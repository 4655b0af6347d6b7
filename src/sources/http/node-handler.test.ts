import { once } from 'node:events'
import { Agent, createServer, request as send } from 'node:http'
import { buffer, json, text } from 'node:stream/consumers'
import { expect, onTestFinished, test, vi } from 'vitest'
import { arraySource, httpSource, nodeHandler, serveSource } from '..'

const columns = [
  { field: 'id', dataType: 'number' },
  { field: 'name', dataType: 'string', editable: true },
]
const served = (options?) =>
  serveSource(arraySource([{ id: 1, name: 'tea' }], { primaryKey: 'id' }), {
    columns,
    save: true,
    ...options,
  })

async function listen(listener) {
  const server = createServer(listener)
  await once(server.listen(0, '127.0.0.1'), 'listening')
  onTestFinished(() => {
    server.closeAllConnections()
    server.close()
  })
  return `http://127.0.0.1:${server.address().port}`
}

test.each([
  ['no parser', undefined],
  ['a parser of JSON', json],
  ['a parser of text', text],
  ['a parser of bytes', buffer],
])('saves and loads behind %s', async (_, parse) => {
  const handle = nodeHandler(served())
  const source = httpSource(
    await listen(async (incoming, outgoing) => {
      if (parse) incoming.body = await parse(incoming)
      await handle(incoming, outgoing)
    }),
  )
  // Long enough to arrive in several chunks, which part in the middle of a character.
  const name = '茶'.repeat(100_000)
  await source.save([{ type: 'update', key: 1, values: { name } }])
  expect(await source.load({})).toEqual({ rows: [{ id: 1, name }], total: 1 })
})

test("hands on the whole address, the headers and the status, and keeps the middleware's cookies", async () => {
  const handle = nodeHandler(({ url, method, headers }) => {
    const cookies = ['b=2', 'c=3'].map((cookie) => ['Set-Cookie', cookie])
    return Response.json([url, method, headers.get('Cookie')], { status: 401, headers: cookies })
  })
  const origin = await listen((incoming, outgoing) => {
    outgoing.setHeader('Set-Cookie', 'a=1')
    handle(Object.assign(incoming, { originalUrl: incoming.url, url: '/' }), outgoing)
  })
  const response = await fetch(`${origin}/api/tea?shop=1`, { headers: { Cookie: 'user=7' } })
  expect([response.status, response.headers.getSetCookie(), await response.json()]).toEqual([
    401,
    ['a=1', 'b=2', 'c=3'],
    [`${origin}/api/tea?shop=1`, 'GET', 'user=7'],
  ])
})

test('refuses a body that is too large, and answers the next request on that connection', async () => {
  const origin = await listen(nodeHandler(served({ maxBodySize: 1000 })))
  const agent = new Agent({ keepAlive: true, maxSockets: 1 })
  async function post(body) {
    const request = send(origin, { method: 'POST', agent, headers: { 'Content-Type': 'application/json' } })
    request.write(body)
    const [response] = await once(request.end(), 'response')
    await text(response)
    return [response.statusCode, response.socket ?? request.socket]
  }
  const [first, second] = await Promise.all(['x'.repeat(2e6), '{"action":"load","query":{}}'].map(post))
  expect([first[0], second[0], first[1] === second[1]]).toEqual([413, 200, true])
})

test('aborts the signal when the client hangs up, and not after an answer', async () => {
  const client = new AbortController()
  const signals = []
  const load = async ({ skip }, signal) => {
    signals.push(signal)
    if (skip) {
      client.abort()
      await once(signal, 'abort')
    }
    return { rows: [] }
  }
  const source = httpSource(await listen(nodeHandler(serveSource({ load }, { columns }))))
  await source.load({})
  await expect(source.load({ skip: 1 }, client.signal)).rejects.toMatchObject({ name: 'AbortError' })
  await expect.poll(() => signals.map(({ aborted }) => aborted)).toEqual([false, true])
})

test('gives a failure to `next`, or else logs it and answers 500', async () => {
  const error = new Error('no database')
  const handle = nodeHandler(() => Promise.reject(error))
  const log = vi.spyOn(console, 'error').mockImplementation(() => {})
  const withNext = await listen((incoming, outgoing) =>
    handle(incoming, outgoing, ({ message }) => outgoing.end(message)),
  )
  expect([await (await fetch(withNext)).text(), log.mock.calls]).toEqual(['no database', []])
  expect([(await fetch(await listen(handle))).status, log.mock.calls]).toEqual([500, [[error]]])
})

test('says so when it is given a source in place of a handler', () => {
  expect(() => nodeHandler(arraySource([]))).toThrow(/serveSource\(source, options\)/)
})
