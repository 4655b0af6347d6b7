import { cpSync, readFileSync } from 'node:fs'
import { join } from 'node:path'
import { afterAll, beforeAll, describe, expect, inject, test } from 'vitest'
import { columnOf, newApp } from '../package/new-app'
import { useSalesPage } from '../recipes/sales-page'
import { openPage } from '../support/page'

const app = newApp('tests/nuxt')
beforeAll(() => app.install(inject('packageSpec')))
afterAll(app.remove)

const serverEnv = { TZ: 'America/Los_Angeles', LC_ALL: 'sv_SE.UTF-8' }
const browser = { locale: 'de-DE', timezoneId: 'Pacific/Auckland' }

/** The server of the set-up that is being tested. */
let server

/** Without the payload, which holds remote rows too. */
async function markupOf(path, cookie = '') {
  const response = await fetch(server.url + path, { headers: { cookie } })
  return (await response.text()).match(/<main.*<\/main>/s)[0]
}
const namesIn = (markup) => markup.match(/Order \d+/g).slice(0, 2)

/** A hydration warning fails the test that opened the page. */
async function open(path) {
  const page = await openPage('about:blank', browser)
  const queries = []
  page.on(
    'request',
    (request) => request.url().includes('/api/') && queries.push(request.postDataJSON().query),
  )
  await page.goto(server.url + path)
  await page.locator('[data-ready=true]').waitFor()
  return { page, queries }
}

/** Longer than the debounce, so that a request on its way would have been sent. */
const outwaitDebounce = (page) => page.waitForTimeout(600)

async function filterByName(grid, text) {
  await grid.getByRole('button', { name: 'Filter name' }).click()
  await grid.getByRole('textbox').fill(text)
}

test('all that the kit brings with it is locked', () => expect(app.unlocked()).toEqual([]))

describe('generated, on a host that has only files', () => {
  beforeAll(async () => {
    await app.run('nuxt', 'generate')
    const preview = ['node_modules/.bin/vite', 'preview', '--outDir=.output/public', '--host=127.0.0.1']
    server = await app.serve((port) => [...preview, `--port=${port}`])
    return server.stop
  })

  test('local rows are in the HTML, hydrate in another zone and locale, and are filtered', async () => {
    expect(namesIn(await markupOf('/'))).toEqual(['Order 1', 'Order 2'])
    const { page } = await open('/')
    const grid = page.locator('#first')
    await expect.poll(async () => (await columnOf(grid, 3))[0]).toContain('15.04.2024, 11:30')
    await filterByName(grid, '499')
    await expect.poll(() => columnOf(grid)).toEqual(['Order 499'])
  })

  test.each(['/paging/', '/tree/', '/lists/'])(
    'remote rows are in the HTML and are not fetched again (%s)',
    async (path) => {
      expect(namesIn(await markupOf(path))).toEqual(['Order 1', 'Order 2'])
      const { page, queries } = await open(path)
      await outwaitDebounce(page)
      expect(queries).toEqual([])
      expect(namesIn(await page.locator('main').innerText())).toEqual(['Order 1', 'Order 2'])
    },
  )

  test("a remote grid asks the source's URL for other rows", async () => {
    const { page, queries } = await open('/paging/')
    const json = { rows: [{ id: 501, name: 'Order 501' }], total: 1 }
    await page.route('**/api/orders', (route) => route.fulfill({ json }))
    const grid = page.locator('#remote')
    await filterByName(grid, '501')
    await expect.poll(() => columnOf(grid)).toEqual(['Order 501'])
    expect(queries).toMatchObject([{ skip: 0, take: 10 }])
  })
})

/** The second goes on from the first. `served` and `shown` are the first order's date before and after hydration. */
const setUps = [
  {
    name: 'alone, with no options',
    pinia: '4',
    served: ['Apr 14, 2024, 11:30'],
    shown: '15.04.2024, 11:30',
  },
  {
    name: 'with @pinia/nuxt and options',
    async install() {
      await app.install(inject('packageSpec'), '@pinia/nuxt@0.11.3', 'pinia@3.0.4')
      cpSync(join(app.folder, 'with-pinia.config.ts'), join(app.folder, 'nuxt.config.ts'))
    },
    pinia: '3',
    served: ['15 avr. 2024, 08:30', 'Filtrer', 'data-density="compact"'],
    shown: '15 avr. 2024, 08:30',
  },
]

describe.each(setUps)('$name', ({ install, pinia, served, shown }) => {
  beforeAll(async () => {
    await install?.()
    cpSync('docs/recipes/nuxt', app.folder, { recursive: true })
    const manifest = JSON.parse(readFileSync(join(app.folder, 'node_modules/pinia/package.json'), 'utf8'))
    expect(manifest.version.split('.')[0]).toBe(pinia)
    await app.run('nuxt', 'build')
    server = await app.serve(() => ['.output/server/index.mjs'], serverEnv)
    return async () => {
      await server.stop()
      expect(server.errors).toBe('')
    }
  })

  test('local rows are in the HTML, hydrate in another zone and locale, and are filtered', async () => {
    const markup = await markupOf('/')
    for (const text of ['Our orders', 'Every team', ...served]) expect(markup).toContain(text)
    expect(namesIn(markup)).toEqual(['Order 1', 'Order 2'])

    const { page } = await open('/')
    const grid = page.locator('#first')
    await expect.poll(async () => (await columnOf(grid, 3))[0]).toContain(shown)
    expect(await grid.getByRole('grid').evaluate((element) => getComputedStyle(element).overflowY)).toBe(
      'auto',
    )
    await filterByName(grid, '499')
    await expect.poll(() => columnOf(grid)).toEqual(['Order 499'])
    expect((await columnOf(page.locator('#second'), 2))[0]).toBe('Order 1')
  })

  test.each(['paging', 'virtual', 'infinite'])(
    'remote rows are in the HTML and are not fetched again (%s)',
    async (mode) => {
      expect(namesIn(await markupOf(`/${mode}`))).toEqual(['Order 1', 'Order 2'])
      const { page, queries } = await open(`/${mode}`)
      const grid = page.locator('#remote')
      await expect.poll(async () => (await columnOf(grid, 3))[0]).toContain(shown)
      await outwaitDebounce(page)
      expect(queries).toEqual([])

      await filterByName(grid, '499')
      await expect.poll(() => columnOf(grid)).toEqual(['Order 499'])
      expect(queries).toHaveLength(1)
    },
  )

  test("a remote tree's roots are in the HTML and are not fetched again", async () => {
    const markup = await markupOf('/tree')
    expect(namesIn(markup)).toEqual(['Order 1', 'Order 2'])
    expect(markup).toContain('aria-expanded="false"')
    const { page, queries } = await open('/tree')
    const grid = page.locator('#remote')
    await outwaitDebounce(page)
    expect(queries).toEqual([])

    await grid.locator('.wn-tree-toggle').first().click()
    await expect
      .poll(async () => (await columnOf(grid)).slice(0, 3))
      .toEqual(['Order 1', 'Order 251', 'Order 2'])
    expect(queries).toMatchObject([{ parent: 1 }])
    await filterByName(grid, '499')
    await expect.poll(() => columnOf(grid)).toEqual(['Order 249', 'Order 499'])
  })

  test('a remote tree that starts with a row open fetches only its children', async () => {
    expect(namesIn(await markupOf('/tree?open=1'))).toEqual(['Order 1', 'Order 2'])
    const { page, queries } = await open('/tree?open=1')
    await expect.poll(async () => (await columnOf(page.locator('#remote')))[1]).toBe('Order 251')
    await outwaitDebounce(page)
    expect(queries).toMatchObject([{ parent: 1 }])
  })

  test('remote lists each have their own items in the HTML, and fetch only when scrolled', async () => {
    const markups = (await markupOf('/lists')).split('id="support"')
    expect(markups.map(namesIn)).toEqual([
      ['Order 1', 'Order 2'],
      ['Order 2', 'Order 4'],
    ])
    const { page, queries } = await open('/lists')
    await outwaitDebounce(page)
    expect(queries).toEqual([])
    const secondIn = (id) => page.locator(`${id} [data-index="1"]`).innerText()
    expect([await secondIn('#all'), await secondIn('#support')]).toEqual(['Order 2', 'Order 4'])

    await page.locator('#all').evaluate((list) => list.scrollTo(0, list.scrollHeight))
    await page.locator('#all').getByText('Order 500').waitFor()
    expect(queries).toMatchObject([{ skip: 400 }])
  })

  test('the view in the address is in the HTML, is not fetched again, and follows Back', async () => {
    const link = '/linked?filter=team:equals:sales&sort=-name&size=2&page=2'
    expect(namesIn(await markupOf(link))).toEqual(['Order 95', 'Order 93'])
    expect(await markupOf('/linked?sort=nothing')).toContain('Unknown field')
    const { page, queries } = await open(link)
    const first = async () => (await columnOf(page.locator('#remote')))[0]
    await outwaitDebounce(page)
    expect([await first(), queries]).toEqual(['Order 95', []])

    await page.getByRole('button', { name: 'All orders' }).click()
    await expect.poll(first).toBe('Order 99')
    await expect.poll(() => new URL(page.url()).search).toBe('?sort=-name&size=2')
    await page.goBack()
    await expect.poll(first).toBe('Order 95')
  })

  test('a page that is reached by a link fetches its rows once', async () => {
    const { page, queries } = await open('/')
    await page.getByRole('link', { name: 'Pages' }).click()
    await expect.poll(() => columnOf(page.locator('#remote'))).toHaveLength(10)
    expect(queries).toMatchObject([{ skip: 0, take: 10 }])
  })

  test("a store that is set on the server reaches that visitor's browser, and nobody else's", async () => {
    const { page } = await open('/?sorted=1')
    expect((await columnOf(page.locator('#first')))[0]).toBe('Order 99')
    expect(namesIn(await markupOf('/'))).toEqual(['Order 1', 'Order 2'])
  })

  test('visitors who ask at the same time each get their own rows and locale', async () => {
    const cookies = ['team=sales; locale=ja-JP', 'team=support', 'team=sales', '']
    const pages = await Promise.all(cookies.map((cookie) => markupOf('/paging', cookie)))
    expect(pages.map((markup) => [namesIn(markup).join(), markup.includes('2024/04/')])).toEqual([
      ['Order 1,Order 3', true],
      ['Order 2,Order 4', false],
      ['Order 1,Order 3', false],
      ['Order 1,Order 2', false],
    ])
  })

  test('a page of chips loads none of the grid', async () => {
    async function loadsGrid(page) {
      const urls = await page
        .locator('script[src], link[rel=modulepreload]')
        .evaluateAll((all) => all.map(({ src, href }) => src ?? href))
      const scripts = await Promise.all(urls.map(async (url) => (await fetch(url)).text()))
      return scripts.some((code) => code.includes('wn-grid'))
    }
    const { page } = await open('/chips')
    await page.getByRole('button', { name: 'Remove Red' }).click()
    await expect.poll(() => page.locator('.wn-chip-label').allInnerTexts()).toEqual(['Blue'])
    expect([await loadsGrid(page), await loadsGrid((await open('/')).page)]).toEqual([false, true])
  })

  // The recipe's figures are read in English, which the second set-up does not give.
  if (!install) {
    test("the recipe's groups are in the HTML, and its table is edited and added to", async () => {
      expect(await markupOf('/sales')).toContain('Kenya')
      const page = await openPage(`${server.url}/sales`)
      await page.locator('[data-ready=true]').waitFor()
      await useSalesPage(page)
    })
  }

  test('components, composables and options are typed', async () => {
    await app.run('nuxt', 'prepare')
    expect(await app.run('vue-tsc', '--build', '--noEmit')).toBe('')
  })
})
