import { expect, test } from 'vitest'
import { readPlaces, readVegaFile } from '../../playground/server/datasets'
import { openPlayground } from '../support/page'

const column = (page, field) =>
  page.locator(`[data-section="body"] > [data-field="${field}"]`).allTextContents()

test('the films are filtered and sorted by keyboard alone', async () => {
  const expected = JSON.parse(readVegaFile('movies.json'))
    .filter((film) => String(film.Title).toLowerCase().includes('love') && film['IMDB Rating'] > 7)
    .sort((a, b) => b['IMDB Rating'] - a['IMDB Rating'])
  expect(expected.length).toBeGreaterThan(3)

  const page = await openPlayground('films')
  await page.getByRole('grid').waitFor()
  const { keyboard } = page
  const waitForFocus = (selector) => page.locator(`${selector}:focus`).waitFor()
  while (!(await page.locator('[role="columnheader"]:focus').count())) await keyboard.press('Tab')
  await keyboard.press('ArrowDown')
  await keyboard.press('Enter')
  await keyboard.type('love')
  for (const key of ['Enter', 'Escape', 'ArrowRight', 'Enter', 'Shift+Tab', 'Enter'])
    await keyboard.press(key)
  await waitForFocus('[role="menuitemradio"]')
  for (const key of ['g', 'Enter', '7', 'Enter', 'Escape', 'ArrowUp', 'Enter', 'Enter'])
    await keyboard.press(key)

  await expect.poll(() => column(page, 'Title')).toEqual(expected.map((film) => film.Title))
  expect(await page.locator('.wn-grid-count').textContent()).toBe(`${expected.length} of 3,201 rows`)
  expect(JSON.parse(await page.getByRole('group', { name: 'Query' }).textContent()).sorting).toEqual([
    { field: 'IMDB Rating', direction: 'desc' },
  ])
})

test('a button outside the grid filters all places through the store', async () => {
  const places = readPlaces()
  const capitals = places
    .filter((place) => place.capital && place.population > 1_000_000)
    .map(({ name }) => name)
  const page = await openPlayground('places')
  await page.getByRole('button', { name: 'Capitals over a million' }).click()
  await page.getByRole('columnheader', { name: 'Name' }).click()
  await expect
    .poll(async () => (await column(page, 'name')).slice(0, 10))
    .toEqual(capitals.sort(new Intl.Collator('en-US').compare).slice(0, 10))
  expect(places.length).toBeGreaterThan(100_000)
  expect(await page.locator('.wn-grid-count').textContent()).toBe(
    `${capitals.length} of ${places.length.toLocaleString('en-US')} rows`,
  )
})
