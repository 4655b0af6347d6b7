import { readdirSync, readFileSync } from 'node:fs'
import { expect, test } from 'vitest'
import { openStory, serveSite } from './site'

const open = serveSite()

test('every component is in a story', () => {
  const textOf = (folder, ending) =>
    readdirSync(folder, { recursive: true })
      .filter((file) => file.endsWith(ending))
      .map((file) => readFileSync(`${folder}/${file}`, 'utf8'))
      .join()
  const components = [...textOf('src', 'index.ts').matchAll(/default as (Wn\w+)/g)]
  const shown = textOf('stories', '.vue').match(/(?<=<)Wn\w+/g)
  expect(components.length).toBeGreaterThan(8)
  expect(shown).toEqual(expect.arrayContaining(components.map(([, name]) => name)))
})

test('the front page opens, and the dark switch changes the theme of a story', async () => {
  const page = await open('')
  await page.locator('[data-test-id="story-list-item"]', { hasText: 'WnGrid' }).click()
  await page.locator('[data-test-id="story-variant-list-item"]').first().click()
  const grid = page.frameLocator('[data-test-id="preview-iframe"]').locator('.wn-grid')
  const background = () => grid.evaluate((element) => getComputedStyle(element).backgroundColor)
  await expect.poll(background).toBe('rgb(255, 255, 255)')
  await page.locator('.histoire-app-header a').last().click()
  await expect.poll(background).toBe('rgb(23, 26, 33)')
})

test.each([
  ['WnChip', 'removable', '.wn-chip-remove'],
  ['WnChipsArea', 'removable', '.wn-chip-remove'],
  ['WnGrid', 'allowSearch', '.wn-grid-search'],
  ['WnColumn', 'hidden', '[data-field="year"]'],
  ['WnTreeGrid', 'allowFiltering', '[data-section="filter"]'],
  ['WnAdvancedFilter', 'autoApply', 'button:text-is("Apply")'],
  ['Remote data', 'The source gives a total', '[aria-rowcount="-1"]'],
])('in %s, the control "%s" reaches the story, there and back', async (title, name, selector) => {
  const { control, frame } = await openStory(open, title)
  await frame.locator('.__histoire-render-story .wn').first().waitFor()
  const isShown = async () => (await frame.locator(selector).count()) > 0
  const atFirst = await isShown()
  for (const expected of [!atFirst, atFirst]) {
    await control(name).click()
    await expect.poll(isShown).toBe(expected)
  }
})

test('the palette controls restyle the sample', async () => {
  const { control, frame } = await openStory(open, 'Theme')
  const chip = frame.locator('[data-selected] > .wn-chip-body')
  await chip.waitFor()
  await control('--wn-accent').locator('input').fill('#006400')
  await expect
    .poll(() => chip.evaluate((body) => getComputedStyle(body).backgroundColor))
    .toBe('rgb(0, 100, 0)')
})
