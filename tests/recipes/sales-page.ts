import { expect } from 'vitest'
import { columnOf } from '../package/new-app'

export const groupsOf = (page) => page.locator('.wn-grid-body [data-kind="group"]').allTextContents()

/** Goes through what the recipes for Express, Hono and Nuxt say of their page: groups, an edit, a new row. */
export async function useSalesPage(page) {
  const chile = async () => (await groupsOf(page))[0]
  await expect.poll(() => groupsOf(page)).toHaveLength(4)
  expect(await chile()).toMatch(/Chile.*2,500.*134,920\.00/)

  await page.getByText('Chile').click()
  await expect.poll(() => columnOf(page)).toContain('Tea')
  await page.locator('.wn-grid-body [data-index="1"] > [data-field="amount"]').dblclick()
  await page.locator('[data-editing] input').fill('1010')
  await page.keyboard.press('Enter')
  await expect.poll(chile).toMatch(/135,920\.00/)

  await page.getByRole('button', { name: 'Add row' }).click()
  await page.locator('[data-editing] input').fill('Saffron')
  await page.keyboard.press('Tab')
  await page.locator('[data-field="country"][data-editing] input').fill('Spain')
  const saved = page.waitForResponse((response) => response.request().postData()?.includes('Saffron'))
  await page.keyboard.press('Enter')
  expect((await (await saved).json()).rows).toMatchObject([{ id: 10_001, product: 'Saffron' }])

  await page.reload()
  await expect.poll(() => groupsOf(page)).toHaveLength(5)
  expect(await chile()).toMatch(/135,920\.00/)
}
