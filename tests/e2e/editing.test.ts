import { expect, test } from 'vitest'
import { openPlayground } from '../support/page'

test('rows on two pages of the database are edited, undone, saved and there after a reload', async () => {
  const page = await openPlayground('editing')
  const cell = (index, field) =>
    page.locator(`[data-section="body"][data-index="${index}"] > [data-field="${field}"]`)
  const press = (name) => page.getByRole('button', { name, exact: true }).click()
  async function turnTo(name, rowIndex) {
    await press(name)
    await page
      .locator(`[role="grid"][aria-busy="false"] [data-index="0"][aria-rowindex="${rowIndex}"]`)
      .waitFor()
  }
  async function edit(index, field, text) {
    await cell(index, field).click()
    await page.keyboard.type(text)
    await page.keyboard.press('Enter')
  }
  async function open() {
    await page.getByLabel('Rows per page').selectOption('10')
    // Other tests read the same database, so this one keeps to the small places of one country.
    await page.getByRole('columnheader', { name: 'Name' }).click()
    await page.getByRole('searchbox').fill('Faroe Islands')
    await expect.poll(() => cell(9, 'country').textContent()).toBe('Faroe Islands')
  }

  await open()
  const untouched = await cell(1, 'population').textContent()
  await edit(0, 'population', '1234')
  await turnTo('Next page', 12)
  await edit(2, 'population', '4321')
  await turnTo('Previous page', 2)
  await edit(1, 'population', '5')
  await press('Undo')
  await page.getByText('2 unsaved changes').waitFor()
  await press('Save')
  await page.getByText('No unsaved changes').waitFor()

  await page.reload()
  await open()
  expect([await cell(0, 'population').textContent(), await cell(1, 'population').textContent()]).toEqual([
    '1,234',
    untouched,
  ])
  await turnTo('Next page', 12)
  expect(await cell(2, 'population').textContent()).toBe('4,321')
})
