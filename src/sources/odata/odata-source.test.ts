import { expect, test, vi } from 'vitest'
import { where } from '../../../tests/differential-data'
import { odataSource, toOData } from '..'
import { listen } from '../server.fixture'

const options = {
  primaryKey: 'id',
  timeZone: 'UTC',
  columns: [
    { field: 'id', dataType: 'number' },
    { field: 'name', dataType: 'string', filters: { add: [{ name: 'rhymes', test: () => true }] } },
    { field: 'maker.city', dataType: 'string' },
    { field: 'seen', dataType: 'dateTime' },
    { field: 'odd name', dataType: 'number' },
  ],
}
const page = (ids, more?) => Response.json({ value: ids.map((id) => ({ id, '@odata.etag': 'x' })), ...more })
const inOrder = (...answers) => listen(() => answers.shift())
const deletes = [1, 2, 3].map((key) => ({ type: 'delete', key }))

test('sends awkward text as one literal in one $filter', async () => {
  const { origin, requests } = await inOrder(page([]))
  await odataSource(`${origin}/Films`, options).load(where('name', 'contains', "d'a & b'c #1+2%"))
  const [{ url }] = requests
  expect([...url.searchParams]).toEqual([
    ['$filter', "contains(tolower(name),'d''a & b''c #1+2%')"],
    ['$orderby', 'id'],
    ['$count', 'true'],
  ])
  expect(url.search).not.toContain('+')
})

test.each([
  [
    where('maker.city', 'doesNotEqual', 'Bern', { ignoreCase: false }),
    "(not (maker/city eq 'Bern') or maker/city eq null or maker/city eq '')",
  ],
  [where('id', 'in', [1, null, 2]), '(id in (1,2) or id eq null)'],
  [where('id', 'greaterThan', '-Infinity'), 'id gt -INF'],
  [
    where('seen', 'equals', '2024-04-15T15:05:00+02:00'),
    '(seen ge 2024-04-15T13:05:00Z and seen lt 2024-04-15T13:05:01Z)',
  ],
  [where('name', 'endsWith', '\ud83d', { ignoreCase: false }), "endswith(name,'\ufffd')"],
])('spells %j', (query, filter) => {
  expect(new URLSearchParams(toOData(query, options)).get('$filter')).toBe(filter)
})

test.each([
  [where('name', 'contains', 'e', { ignoreAccents: true }), /"contains" on "name" ignores accents/],
  [where('name', 'rhymes', 'cat'), /"rhymes" on "name".*`odata` form/],
  [where('odd name', 'equals', 1), /not the name of an OData property/],
  [where('id', 'equals', '1 or true'), /takes a number/],
])('refuses %j', (query, reason) => {
  expect(() => toOData(query, options)).toThrow(reason)
})

test("keeps the URL's own parameters", async () => {
  const { origin, requests } = await inOrder(page([]))
  const source = odataSource(
    `${origin}/Films?key=a%2Bb&$filter=a eq 1 or b eq 2&$orderby=year desc&$expand=maker&$top=1`,
    options,
  )
  await source.load({ ...where('id', 'equals', 1), skip: 20, take: 10 })
  expect(Object.fromEntries(requests[0].url.searchParams)).toEqual({
    key: 'a+b',
    $filter: '(a eq 1 or b eq 2) and id eq 1',
    $orderby: 'year desc,id',
    $expand: 'maker',
    $skip: '20',
    $top: '10',
    $count: 'true',
  })
})

test('follows next links, and sends its headers to its own origin alone', async () => {
  const other = await inOrder(page([3, 4], { '@odata.nextLink': 'more' }))
  const own = await inOrder(
    page([1], { '@odata.count': '9', '@odata.nextLink': 'Films?$skiptoken=1' }),
    page([2], { '@nextLink': `${other.origin}/next` }),
  )
  const source = odataSource(`${own.origin}/odata/Films`, { ...options, headers: { 'X-Key': 'secret' } })
  expect(await source.load({ take: 3 })).toEqual({ rows: [{ id: 1 }, { id: 2 }, { id: 3 }], total: 9 })
  expect(own.requests[1]).toMatchObject({ url: { pathname: '/odata/Films' }, headers: { 'x-key': 'secret' } })
  expect(other.requests.map(({ headers }) => headers['x-key'])).toEqual([undefined])
})

test('gives a custom fetch its relative URL, and never one of another origin', async () => {
  const other = await inOrder(page([2]))
  const fetch = vi.fn(async () => page([1], { '@odata.nextLink': other.origin }))
  await expect(odataSource('/odata/Films', { ...options, fetch }).load({})).rejects.toThrow(
    /not its own origin/,
  )
  expect(fetch.mock.calls.map(([url]) => url)).toEqual(['/odata/Films?$orderby=id&$count=true'])
  expect(other.requests).toEqual([])
})

test('stops at a next link that leads in a circle', async () => {
  const { origin } = await listen(() => page([], { '@odata.nextLink': 'Films?again' }))
  await expect(odataSource(`${origin}/Films`, options).load({})).rejects.toThrow(/circle/)
})

test('turns an error body into a message, and shows nothing of an HTML one', async () => {
  const error = { code: '400', message: 'Two mistakes.', details: [{ message: 'One.' }, { message: 'Two.' }] }
  const { origin } = await inOrder(
    Response.json({ error }, { status: 400 }),
    new Response('<h1>', { status: 503 }),
  )
  const source = odataSource(`${origin}/Films`, options)
  await expect(source.load({})).rejects.toMatchObject({ message: 'Two mistakes. One. Two.', status: 400 })
  await expect(source.load({})).rejects.toThrow('The server answered with status 503.')
})

test('reports what a service without atomic change sets did save', async () => {
  const part = (id, status) => `--b\r\nContent-ID: ${id}\r\n\r\nHTTP/1.1 ${status}\r\n\r\n\r\n`
  const { origin } = await inOrder(new Response(`${part(3, 204)}${part(1, 204)}${part(2, 404)}--b--`))
  await expect(odataSource(`${origin}/Films`, options).save(deletes)).rejects.toMatchObject({
    key: 2,
    savedKeys: [3, 1],
  })
})

test('saves one by one where there is no $batch, and says how far it came', async () => {
  const { origin, requests } = await inOrder(
    new Response('', { status: 404 }),
    new Response(null, { status: 204 }),
  )
  await expect(odataSource(`${origin}/odata/Films`, options).save(deletes)).rejects.toMatchObject({
    message: expect.stringMatching(/row 2: no answer came.*1 of the other changes was saved/),
    savedKeys: [1],
  })
  expect(requests.map(({ method, url }) => `${method} ${url.pathname}`)).toEqual([
    'POST /odata/$batch',
    'DELETE /odata/Films(1)',
    'DELETE /odata/Films(2)',
  ])
})

test.each([undefined, new Response('', { status: 504 }), new Response('OK')])(
  'admits that a change set with no clear answer may have been saved (%#)',
  async (answer) => {
    const { origin } = await inOrder(answer)
    await expect(odataSource(`${origin}/Films`, options).save(deletes)).rejects.toThrow(/may have been saved/)
  },
)
