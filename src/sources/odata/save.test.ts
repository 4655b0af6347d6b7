import { expect, test } from 'vitest'
import { failureOf, remove, update } from '../../../tests/conflict-suite'
import { ConflictError, odataSource, RequestError, SaveError } from '..'
import { listen } from '../server.fixture'
import { createEtags } from './etags'

const options = {
  primaryKey: 'id',
  columns: [
    { field: 'id', dataType: 'number' },
    { field: 'name', dataType: 'string' },
  ],
}
const page = (etag) => Response.json({ value: [{ id: 1, name: 'tea', '@odata.etag': etag }] })
const status = (status, headers?) => new Response(null, { status, headers })
const rename = (before?) => update(1, { name: 'jam' }, before)

async function connect(answers, more?) {
  const { origin, requests } = await listen(() => answers.shift())
  const sent = () => requests.map(({ method, headers }) => `${method} ${headers['if-match'] ?? ''}`.trim())
  return { ...odataSource(`${origin}/Films`, { ...options, ...more }), requests, sent }
}

test('takes a new tag from the header of an answer, or else reads it', async () => {
  const source = await connect([
    page('"1"'),
    status(204, { ETag: '"2"' }),
    status(204),
    page('"3"'),
    status(204),
  ])
  await source.load({})
  for (const change of [rename(), rename(), remove(1)]) await source.save([change])
  expect(source.sent()).toEqual(['GET', 'PATCH "1"', 'PATCH "2"', 'GET', 'DELETE "3"'])
})

test('takes new tags from the headers in a change set', async () => {
  const part = (id) => `--b\r\nContent-ID: ${id}\r\n\r\nHTTP/1.1 204\r\nETag: W/"${id}"\r\n\r\n\r\n`
  const source = await connect([new Response(`${part(2)}${part(1)}--b--`), status(204)])
  await source.save([rename(), update(2, { name: 'oil' })])
  await source.save([remove(2)])
  expect(source.sent()).toEqual(['POST', 'DELETE W/"2"'])
})

test('finds the outdated row of a change set whose refusal names none', async () => {
  const source = await connect([page('"1"'), status(412), page('"2"')])
  await source.load({})
  const error = await failureOf(source.save([remove(2), rename()]))
  expect(error).toMatchObject({ name: 'ConflictError', key: 1, current: { id: 1, name: 'tea' } })
})

test('gives up on a row whose tag never stops changing', async () => {
  let version = 0
  const { origin, requests } = await listen(({ method }) =>
    method === 'GET' ? page(`"${version++}"`) : status(412),
  )
  await expect(odataSource(`${origin}/Films`, options).save([rename({ name: 'tea' })])).rejects.toThrow(
    ConflictError,
  )
  expect(requests.filter(({ method }) => method === 'PATCH')).toHaveLength(5)
})

test('says that nothing was saved when the check itself fails', async () => {
  const source = await connect([status(503)])
  const error = await failureOf(source.save([rename({ name: 'tea' })]))
  expect(error).toBeInstanceOf(SaveError)
  expect([error.message, source.sent()]).toEqual([
    expect.stringMatching(/could not be checked.*503/),
    ['GET'],
  ])
})

test.each([undefined, 500, 503])(
  'sends a change once, and calls it no refusal, after the answer %s',
  async (code) => {
    const source = await connect([page('"1"'), status(204), code && status(code)], { batch: false })
    const error = await failureOf(source.save([remove(2), rename({ name: 'tea' })]))
    expect(error).toBeInstanceOf(RequestError)
    expect(error).toMatchObject({ message: expect.stringMatching(/may have been saved/), savedKeys: [2] })
    expect(source.sent()).toEqual(['GET', 'DELETE *', 'PATCH "1"'])
  },
)

test('keeps every digit of an Int64 that comes as a number', async () => {
  const source = await connect([new Response('{"value":[{"id":9007199254740993}]}'), status(204)])
  const [{ id }] = (await source.load({})).rows
  await source.save([remove(id)])
  expect(source.requests[1].url.pathname).toBe('/Films(9007199254740993)')
})

test('forgets the oldest tags, and keeps the last 100,000', () => {
  const etags = createEtags(options)
  for (let key = 0; key < 250_000; key++) etags.set(key, 'x')
  expect([0, 150_000, 249_999].map(etags.get)).toEqual([undefined, 'x', 'x'])
})
