import { afterEach, describe, expect, test, vi } from 'vitest'
import { httpSource, odataSource } from '.'

const answering = () => vi.fn(async () => Response.json({ rows: [{ id: 1 }], value: [{ id: 1 }] }))
afterEach(() => vi.unstubAllGlobals())

describe.each([httpSource, odataSource])('while a server renders (%#)', (createSource) => {
  async function fetcherOf(url, own) {
    const fetchers = { global: answering(), server: answering(), own: answering() }
    vi.stubGlobal('fetch', fetchers.global)
    const source = createSource(url, { columns: [{ field: 'id' }], fetch: own && fetchers.own })
    const { rows } = await source.load({}, undefined, { serverFetch: fetchers.server })
    expect(rows).toEqual([{ id: 1 }])
    return Object.keys(fetchers).filter((name) => fetchers[name].mock.calls.length)
  }

  test('a path is fetched by the server', async () => {
    expect(await fetcherOf('/api/films')).toEqual(['server'])
  })

  test("a source's own fetch comes first", async () => {
    expect(await fetcherOf('/api/films', true)).toEqual(['own'])
  })

  test.each(['https://example.com/films', '//example.com/films'])(
    "%s is not asked with the visitor's cookies",
    async (url) => expect(await fetcherOf(url)).toEqual(['global']),
  )
})
