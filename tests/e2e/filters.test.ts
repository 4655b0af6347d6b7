import { expect, test } from 'vitest'
import { readVegaFile } from '../../playground/server/datasets'
import { openPlayground, violationsOf } from '../support/page'

const grossOf = (film) => film['Worldwide Gross'] ?? -1
const films = JSON.parse(readVegaFile('movies.json')).sort((a, b) => grossOf(b) - grossOf(a))
const button = (within, name) => within.getByRole('button', { name, exact: true })

/** The title of every row, read by scrolling from the first to the last. */
function allTitles(page) {
  return page.getByRole('grid').evaluate(async (grid) => {
    const scrolls = (element) => /auto|scroll/.test(getComputedStyle(element).overflowY)
    const scroller = [grid, grid.parentElement].find(scrolls)
    const titles = []
    for (let top = 0; top < scroller.scrollHeight; top += scroller.clientHeight / 2) {
      scroller.scrollTo(0, top)
      for (let frame = 0; frame < 2; frame++) await new Promise(requestAnimationFrame)
      for (const cell of grid.querySelectorAll('.wn-grid-body [role=gridcell][aria-colindex="1"]'))
        titles[cell.parentElement.ariaRowIndex] = cell.textContent
    }
    scroller.scrollTo(0, 0)
    return Object.values(titles)
  })
}

async function expectRows(page, rows) {
  expect(rows.length).toBeGreaterThan(1)
  await expect.poll(() => allTitles(page)).toEqual(rows.map(({ Title }) => String(Title ?? '')))
}

function keyboardOf(page) {
  const focusedName = () =>
    page.evaluate(() => document.activeElement.ariaLabel ?? document.activeElement.textContent.trim())
  async function reach(name, key = 'Tab') {
    for (let presses = 0; (await focusedName()) !== name; presses++) {
      if (presses > 60) throw new Error(`${key} never reaches "${name}".`)
      await page.keyboard.press(key)
    }
  }
  async function press(name, key) {
    await reach(name, key)
    await page.keyboard.press('Enter')
  }
  async function choose(menu, item) {
    await press(menu)
    await press(item, 'ArrowDown')
  }
  return { reach, press, choose }
}

test('a nested filter is built by keyboard alone, narrowed in a header menu, saved and restored', async () => {
  const page = await openPlayground('filters')
  const { reach, press, choose } = keyboardOf(page)
  const dialog = page.getByRole('dialog', { name: 'Advanced filter' })
  await page.getByRole('grid').waitFor()
  await press('Advanced filter')
  await dialog.waitFor()

  await press('Add group')
  await choose('Column: Title', 'Major Genre')
  await choose('Condition: Contains', 'Equals')
  await page.keyboard.type('Drama')
  await press('Add rule')
  await choose('Condition: Contains', 'Equals')
  await page.keyboard.type('Comedy')
  // Past the group's own buttons, to those of the whole filter.
  await reach('Add group')
  await press('Add rule')
  await choose('Column: Title', 'IMDB Rating')
  await choose('Condition: Equals', 'Between')
  await page.keyboard.type('7')
  await reach('To')
  await page.keyboard.type('8')
  await press('Add rule')
  await choose('Column: IMDB Rating', 'Director')
  await choose('Condition: Contains', 'Not blank')

  const wanted = films.filter(
    ({ 'Major Genre': genre, 'IMDB Rating': rating, Director }) =>
      (genre === 'Drama' || genre === 'Comedy') && rating >= 7 && rating <= 8 && Director,
  )
  await expect.poll(() => dialog.getByRole('status').innerText()).toBe(`${wanted.length} of 3,201 rows`)
  expect(await violationsOf(page)).toEqual([])
  await press('Apply')
  await expectRows(page, wanted)
  expect(await page.locator(':focus').innerText()).toMatch(/^Advanced filter\s4$/)

  await button(page, 'Filter Major Genre').click()
  const comedies = wanted.filter((film) => film['Major Genre'] === 'Comedy')
  await page.getByRole('option', { name: RegExp(`^Comedy\\W+${comedies.length} rows`) }).click()
  await button(page, 'Apply').click()
  const narrowed = wanted.filter((film) => !comedies.includes(film))
  await expectRows(page, narrowed)

  await button(page, 'Save').click()
  await page.reload()
  await page.getByText('3,201 rows', { exact: true }).first().waitFor()
  await button(page, 'Restore').click()
  await expectRows(page, narrowed)
})

const editors = {
  async 'the advanced filter'(page) {
    await button(page, 'Advanced filter').click()
    await button(page, 'Add rule').click()
    await button(page, 'Condition: Contains').click()
  },
  async 'the Excel-style menu'(page) {
    await button(page, 'Filter Title').click()
    await page.getByRole('menuitem', { name: 'Filter by condition' }).click()
  },
  async 'the filter row'(page) {
    await page.getByLabel('Column filters').selectOption('quickFilter')
    await page.getByRole('grid').getByText('Filter', { exact: true }).first().click()
    await button(page, 'Condition: Contains').click()
  },
}

test.each(Object.keys(editors))('a custom condition is offered, checked and run in %s', async (name) => {
  const page = await openPlayground('filters')
  await editors[name](page)
  await page.getByRole('menu').getByText('Matches pattern').click()
  const value = page.getByRole('textbox', { name: 'Value' })
  await value.fill('(')
  await value.press('Enter')
  await page.getByText('Not a valid regular expression').waitFor()
  await value.fill('^\\d+$|^the .* ii$')
  await value.press('Enter')
  await expectRows(
    page,
    films.filter(({ Title }) => /^\d+$|^the .* ii$/i.test(Title ?? '')),
  )
})
