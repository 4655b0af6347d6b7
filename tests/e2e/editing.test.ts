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

test('two people who edit one cell of the database get a conflict, which either can settle either way', async () => {
  async function open() {
    const page = await openPlayground('editing', {}, { expectedErrors: /status of 409/ })
    const cell = (field) => page.locator(`[data-section="body"][data-index="0"] > [data-field="${field}"]`)
    await page.getByRole('columnheader', { name: 'Name' }).click()
    await page.getByRole('searchbox').fill('Greenland')
    await expect.poll(() => cell('country').textContent()).toBe('Greenland')
    const press = (name) => page.getByRole('button', { name, exact: true }).click()
    return {
      press,
      population: () => cell('population').textContent(),
      conflict: () => page.locator('.wn-grid-conflict tbody :is(th, td)').allInnerTexts(),
      isSaved: () => page.getByText('No unsaved changes').waitFor(),
      async save(text) {
        await cell('population').click()
        await page.keyboard.type(`${text}\n`)
        await press('Save')
      },
    }
  }
  const [first, second] = [await open(), await open()]

  await first.save('111')
  await first.isSaved()
  await second.save('222')
  await expect.poll(second.conflict).toEqual(['Population', '222', '111'])
  await second.press('Keep mine')
  await second.isSaved()

  await first.save('333')
  await expect.poll(first.conflict).toEqual(['Population', '333', '222'])
  await first.press('Keep theirs')
  await first.isSaved()
  await expect.poll(async () => [await first.population(), await second.population()]).toEqual(['222', '222'])
})
