import { expect, inject, test } from 'vitest'
import { openPage } from '../support/page'
import { pdfPages } from './print-app/pdf-text'

async function show(template, options = {}) {
  const page = await openPage(`${inject('pagesUrl')}tests/e2e/print-app/`, {
    viewport: { width: 1000, height: 700 },
  })
  await page.evaluate(([template, options]) => window.show(template, options), [template, options])
  // The code has arrived, and has been drawn, once importing it again has resolved and a frame has passed.
  const loaded = await page.waitForFunction(
    () => performance.getEntriesByType('resource').find(({ name }) => name.includes('PrintView'))?.name,
  )
  await page.evaluate(`import('${await loaded.jsonValue()}').then(() => new Promise(requestAnimationFrame))`)
  return page
}

const margin = { top: '1cm', right: '1cm', bottom: '1cm', left: '1cm' }
const print = async (page) => pdfPages(await page.pdf({ format: 'A4', margin }))
const numbersIn = (text, pattern = /Order (\d+)\./g) => [...`${text}`.matchAll(pattern)].map(([, id]) => +id)
const upTo = (count) => Array.from({ length: count }, (_, id) => id)

const name = '<WnColumn field="name" header="Name" editable />'
const grid = (attributes = ':data :height="400"', columns = name) =>
  `<WnGrid ref="grid" primary-key="id" ${attributes}>${columns}</WnGrid>`

test('prints all rows of the view under repeated headers, and leaves the grid as it was', async () => {
  const page = await show(
    `<div data-wn-theme="dark" style="--wn-text: #eee">${grid(
      `:data :height="400" allow-filtering allow-search allow-export batch-editing row-selection="multiple"
        :pinned-rows="{ top: [7], bottom: [] }" :row-class="(row) => row.id % 9 === 0 && 'late'"`,
      `<WnColumnGroup header="Sale">${name}<WnColumn field="note" header="Note" :width="900" /></WnColumnGroup>
      <WnColumn field="parent" header="Secret" hidden />
      <WnColumn field="day" header="Day" data-type="date" />
      <WnColumn field="id" header="Tag"><template #cell="{ row }"><WnChip>tag{{ row.id }}</WnChip></template></WnColumn>
      <WnColumn field="total" header="Total" :summaries="['sum']" />
      <WnColumn><template #cell><button>Open</button></template></WnColumn>`,
    )}</div><p>The end</p>`,
    { count: 120 },
  )
  await page.evaluate(async () => {
    refs.grid.filter('total', 100, 'lessThan')
    refs.grid.sort('total', 'desc')
    await refs.grid.updateRow(3, { name: 'Pending' })
  })
  await page.evaluate(() => refs.grid.scrollTo(50))
  await page.getByText('Order 48.').dblclick()
  await page.locator('[data-editing] input').fill('typed')
  const state = () =>
    page.evaluate(async () => {
      await new Promise((done) => requestAnimationFrame(() => requestAnimationFrame(done)))
      const { scrollTop } = document.querySelector('.wn-grid-scroller')
      const leftovers = document.querySelectorAll('table, [data-wn-print]').length
      return { scrollTop, typed: document.activeElement.value, leftovers }
    })
  const before = await state()
  expect(before).toMatchObject({ typed: 'typed', leftovers: 0 })
  await page.evaluate(() =>
    addEventListener('beforeprint', () => {
      const { color } = getComputedStyle(document.querySelector('td'))
      window.seen = { color, late: document.querySelectorAll('tr.late').length }
    }),
  )

  const pages = await print(page)
  expect(pages.length).toBeGreaterThan(2)
  for (const text of pages) {
    for (const header of ['Sale', 'Name', 'Note', 'Total']) expect(text.split(header)).toHaveLength(2)
    expect(numbersIn(text, /first(\d+)/g)).toEqual(numbersIn(text, /last(\d+)/g))
  }
  const text = pages.join(' ')
  expect(numbersIn(text)).toEqual([7, ...upTo(100).reverse()].filter((id) => id !== 3))
  expect(numbersIn(text, /tag(\d+)/g)).toHaveLength(101)
  expect(text.match(/Pending|Sum 4,950/g)).toEqual(['Pending', 'Sum 4,950'])
  expect(pages.at(-1)).toContain('The end')
  expect(text).not.toMatch(/Secret|Open|Export|Filter|Search|Save|typed|not printed/)
  expect(await page.evaluate(() => window.seen)).toEqual({ color: 'rgb(27, 33, 48)', late: 12 })
  expect(await state()).toEqual(before)
})

test.each([
  ['a parent of fixed height', `<div style="height: 400px">${grid(':data')}</div>`],
  ['a shadow root', grid(), 'shadow'],
  ['a modal dialog', `<h1>Behind</h1><dialog ref="dialog" style="width: 600px">${grid()}</dialog>`],
  [
    'a page with hidden grids',
    `<div hidden>${grid()}</div><div style="height: 0; overflow: hidden">${grid()}</div>${grid()}`,
  ],
  [
    'an app that fills the window',
    `<div style="position: fixed; inset: 0; display: flex; flex-direction: column; overflow: hidden"><h1>Shop</h1>
      <main style="flex: 1 1 0; min-height: 0; overflow: auto">${grid(':data :height="1500"')}</main></div>`,
  ],
])('prints all rows in %s', async (_, template, home) => {
  const page = await show(template, { home })
  await page.evaluate(() => {
    refs.dialog?.showModal()
    document.querySelector('main')?.scrollTo(0, 300)
  })
  const pages = await print(page)
  expect(numbersIn(pages)).toEqual(upTo(100))
  expect(pages.map((text) => text.includes('Name'))).toEqual([true, true, true])
  expect(await page.evaluate(() => document.querySelector('main')?.scrollTop ?? 300)).toBe(300)
})

test.each(['mounted in', 'moved to'])(
  '`print()` finds the table in an iframe that the grid was %s',
  async (how) => {
    const page = await show(grid(), { home: how === 'moved to' ? 'page' : 'frame' })
    await page.evaluate(() => {
      if (frames.length) return
      const { body } = document.body.appendChild(document.createElement('iframe')).contentDocument
      body.append(document.querySelector('body > style').cloneNode(true), document.querySelector('.wn-grid'))
    })
    function countPrinted() {
      const frame = frames[0]
      let count
      const read = () => (count = frame.document.querySelectorAll('tbody > tr').length)
      frame.addEventListener('beforeprint', read, { once: true })
      frame.print()
      return count
    }
    // Chromium ignores a `print()` that comes soon after another, so there is one try, once the grid has seen its move.
    await page.evaluate(async () => {
      for (let frame = 0; frame < 6; frame++)
        await new Promise((done) => frames[0].requestAnimationFrame(done))
    })
    expect(await page.evaluate(countPrinted)).toBe(100)
  },
)

test('prints the open rows of a tree, the page of a paged grid, and every one of many columns', async () => {
  const page = await show(
    `<WnTreeGrid :data primary-key="id" foreign-key="parent" :expanded="[10]" :height="200">${name}</WnTreeGrid>
    ${grid(':data :per-page="5" :page="1" :height="200"')}
    ${grid(':data="data.slice(0, 1)" :height="200"', '<WnColumn v-for="n in 25" :field="`c${n}`" :header="`Column${n - 1}`" :value="() => n * 1000" />')}`,
    { count: 30 },
  )
  await page.evaluate(() =>
    addEventListener('beforeprint', () => {
      const cells = [...document.querySelectorAll('[data-tree]')]
      window.indents = cells.map((cell) => parseFloat(getComputedStyle(cell).paddingLeft))
    }),
  )
  const pages = await print(page)
  expect(numbersIn(pages)).toEqual([0, 10, 11, 12, 13, 14, 15, 16, 17, 18, 19, 20, 5, 6, 7, 8, 9])
  expect(numbersIn(pages, /Column(\d+)/g)).toEqual(upTo(25))
  const [, parent, child] = await page.evaluate(() => window.indents)
  expect(child).toBeGreaterThan(parent + 10)
})

test('prints right to left, without the menu that is open, which stays open', async () => {
  const columns = `${name}<WnColumn field="total" header="Total" /><WnColumn field="day" header="Day" />`
  const menus = ':data :height="400" allow-filtering filter-mode="excelStyleFilter"'
  const page = await show(`<div dir="rtl">${grid(menus, columns)}</div>`, { count: 20 })
  await page.getByRole('button', { name: 'Filter Name' }).click()
  const search = page.getByRole('searchbox', { name: 'Search values' })
  await search.focus()
  const pages = await print(page)
  expect(numbersIn(pages)).toEqual(upTo(20))
  expect(pages.join()).not.toContain('Apply')
  expect(await search.evaluate((input) => input.matches(':focus'))).toBe(true)
})

test('says how many rows are past the limit', async () => {
  const pages = await print(await show(grid(), { count: 6200 }))
  expect(numbersIn(pages)).toEqual(upTo(5000))
  expect(pages[0]).toContain('1,200 rows are not printed.')
  expect(pages.at(-1)).toContain('1,200 rows are left out here.')
})

test('prints the remote rows that are loaded, and tells of the others', async () => {
  const page = await show(grid(':remote="virtual" :height="400"'), { count: 20_000 })
  await page.getByText('Order 0.').waitFor()
  await page.evaluate(() => refs.grid.scrollTo(15_000))
  await page.getByText('Order 15000.').waitFor()
  const pages = await print(page)
  const printed = numbersIn(pages)
  expect(printed).toContain(15_000)
  expect(pages[0]).toContain(`${(20_000 - printed.length).toLocaleString('en-US')} rows are not printed.`)

  const endless = await show(grid(':remote="infinite" :height="400"'), { count: 1000 })
  await endless.getByText('Order 0.').waitFor()
  expect((await print(endless))[0]).toContain('There may be more rows')
})
