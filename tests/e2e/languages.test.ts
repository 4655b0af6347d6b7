import { expect, test } from 'vitest'
import { openPlayground } from '../support/page'

test('the settings change the language, the direction and the density of a running grid, at 375 px', async () => {
  const page = await openPlayground('films', { viewport: { width: 375, height: 700 } })
  const choose = (setting, value) => page.getByRole('combobox', { name: setting }).selectOption(value)
  const count = () => expect.poll(() => page.locator('.wn-grid-count').textContent())
  const root = () => page.locator('html').evaluate(({ lang, dir, scrollWidth }) => [lang, dir, scrollWidth])
  const firstHeader = () => page.getByRole('columnheader').first().boundingBox()

  await count().toMatch(/^3,\d{3} rows$/)
  const before = await firstHeader()
  expect(before.x).toBeLessThan(20)

  await choose('Language', 'de')
  await count().toMatch(/^3\.\d{3} Zeilen$/)
  expect(await root()).toEqual(['de', 'ltr', 375])

  await choose('Language', 'ar')
  await count().toContain('صف')
  expect(await root()).toEqual(['ar', 'rtl', 375])
  await expect.poll(() => firstHeader().then(({ x, width }) => x + width)).toBeGreaterThan(355)

  await choose('Density', 'compact')
  await expect.poll(() => firstHeader().then(({ height }) => height)).toBeLessThan(before.height)
})
