import { readdirSync } from 'node:fs'
import { expect, test } from 'vitest'
import { openPlayground } from '../support/page'
import { createPointer } from '../support/pointer'

const width = 375

async function openOnPhone(name) {
  const page = await openPlayground(name, {
    hasTouch: true,
    isMobile: true,
    viewport: { width, height: 740 },
  })
  const cell = (index, field) =>
    page.locator(`[data-section="body"][data-index="${index}"] > [data-field="${field}"]`)
  const tap = (name, within = page) => within.getByRole('button', { name, exact: true }).first().tap()
  const expectText = (locator, text) => expect.poll(() => locator.innerText()).toMatch(text)

  /** Nothing makes the page scroll sideways, and whatever is open lies on the screen. */
  async function expectFit(message) {
    const sticksOut = (width) =>
      [
        ...[document.documentElement, document.querySelector('main')].filter(
          (box) => box.scrollWidth > width,
        ),
        ...[
          ...document.querySelectorAll('.wn-popup, dialog[open], .wn-filter-row input, .wn-paginator'),
        ].filter((box) => {
          const { left, right } = box.getBoundingClientRect()
          return left < 0 || right > width
        }),
      ].map((box) => box.cloneNode().outerHTML)
    await expect.poll(() => page.evaluate(sticksOut, width), { message }).toEqual([])
  }
  return { page, cell, tap, expectText, expectFit }
}

test('every page is reached by its link, and fits a phone', async () => {
  const { page, expectFit } = await openOnPhone('chips')
  for (const name of readdirSync('playground/pages')) {
    const link = page.locator(`nav a[href="#/${name}"]`)
    await link.tap()
    await page.getByRole('heading', { level: 1, name: await link.innerText() }).waitFor()
    await page.locator('[data-section="body"], .wn-virtual-for-item, .chips-page .wn-chip').first().waitFor()
    await expectFit(name)
  }
})

test('places are filtered in the filter row, sorted and swiped', async () => {
  const { page, cell, tap, expectText, expectFit } = await openOnPhone('places')
  await page.locator('.wn-filter-start').first().tap()
  await page.locator('.wn-filter-row .wn-menu-button').first().tap()
  await page.getByRole('menu').waitFor()
  await expectFit()
  await page.getByRole('menuitemradio', { name: 'Starts with' }).tap()
  await page.locator('.wn-filter-row input').fill('Lis')
  await expectText(cell(0, 'name'), /^Lis/)
  await expectFit()
  await tap('Close')
  const header = page.getByRole('columnheader', { name: 'Name' })
  await header.tap()
  await expect.poll(() => header.getAttribute('aria-sort')).toBe('ascending')

  const session = await page.context().newCDPSession(page)
  const finger = createPointer((method, params) => session.send(method, params), 'touch')
  const scroller = page.locator('.wn-grid-scroller')
  await scroller.scrollIntoViewIfNeeded()
  const y = (await scroller.boundingBox()).y + 200
  await finger.down({ x: 300, y })
  await finger.moveTo({ x: 60, y })
  await finger.up()
  await expect.poll(() => scroller.evaluate((box) => box.scrollLeft)).toBeGreaterThan(100)
})

test('films are filtered in a header menu and in the dialog', async () => {
  const { page, cell, tap, expectText, expectFit } = await openOnPhone('filters')
  await tap('Filter Title')
  await page.getByLabel('Search values').fill('Alien')
  await page.locator('.wn-excel-value', { hasText: 'Alien Vs. Predator' }).tap()
  await expectFit()
  await tap('Apply')
  await expectText(page.locator('.wn-grid-status'), /^7 of/)

  await tap('Advanced filter')
  await tap('Add rule')
  await page.getByRole('dialog').getByLabel('Value', { exact: true }).fill('Resurrection')
  await expectFit()
  await tap('Apply')
  await expectText(page.locator('.wn-grid-status'), /^1 of/)
  await expectText(cell(0, 'Title'), 'Alien: Resurrection')
})

test('a second tap edits a cell, a tap elsewhere keeps the value, and pages turn', async () => {
  const { page, cell, tap, expectText, expectFit } = await openOnPhone('editing')
  const editor = page.getByLabel('Edit Name')
  await expectText(cell(0, 'name'), /\w/)
  await cell(1, 'name').tap()
  await cell(0, 'name').tap()
  expect(await editor.count()).toBe(0)
  // Later than a double tap.
  await page.waitForTimeout(600)
  await cell(0, 'name').tap()
  await editor.fill('Renamed')
  await expectFit()
  await cell(2, 'name').tap()
  await page.getByText('1 unsaved change').waitFor()
  await expectText(cell(0, 'name'), 'Renamed')
  await tap('Discard')
  await tap('Next page')
  await expectText(page.locator('.wn-page-range'), /^26–50/)
  await page.locator('[data-section="body"] [role="checkbox"]').first().tap()
  await page.locator('.wn-grid-selected-count').waitFor()
  await expectFit()
})

test('a branch of a tree opens', async () => {
  const { page, expectFit } = await openOnPhone('tree')
  const closed = page.locator('[role="row"][aria-expanded="false"]').first()
  const row = page.locator(`[role="row"][aria-rowindex="${await closed.getAttribute('aria-rowindex')}"]`)
  await row.locator('.wn-tree-toggle').tap()
  await expect.poll(() => row.getAttribute('aria-expanded')).toBe('true')
  await expectFit()
})

test('every list fits, and a chip is removed', async () => {
  const { page, tap, expectFit } = await openOnPhone('virtual-list')
  for (const [demo, label] of [
    ['Chat', 'Messages'],
    ['Two-way', 'Distances'],
    ['Ten million', 'Numbers and their factors'],
  ]) {
    await tap(demo)
    await page.getByLabel(label, { exact: true }).waitFor()
    await expectFit()
  }
  await page.getByRole('link', { name: 'Chips' }).tap()
  const chip = page.locator('.wn-chip', { hasText: 'sales@example.com' })
  await chip.locator('.wn-chip-remove').tap()
  await expect.poll(() => chip.count()).toBe(0)
})
