import { expect, inject, test } from 'vitest'
import { openPage } from '../support/page'

/** `scale` is how many pixels of the screen one of the grid's takes. */
const surroundings = [
  { name: 'block', title: 'a plain block' },
  { name: 'flex', title: 'a flex row' },
  { name: 'grid', title: 'a CSS grid' },
  { name: 'centred', title: 'a centred body' },
  { name: 'form', title: 'a form' },
  { name: 'dialog', title: 'a modal dialog that fits its content' },
  { name: 'popover', title: 'a popover that fits its content' },
  { name: 'hidden', title: 'a tab that starts hidden' },
  { name: 'scaled', title: 'a scaled parent', scale: 0.5 },
  { name: 'zoomed', title: 'a zoomed parent', scale: 1.25 },
  { name: 'translated', title: 'a translated parent with a backdrop filter' },
  { name: 'shadow', title: 'a shadow root' },
  { name: 'iframe', title: 'an iframe' },
  { name: 'window', title: 'another window' },
]

/** `app` runs the code, `page` takes the input, and `view` holds the components. */
async function visit(name) {
  const app = await openPage(`${inject('pagesUrl')}tests/e2e/surroundings/#${name}`)
  if (name === 'window') await expect.poll(() => app.context().pages().length).toBe(2)
  const page = app.context().pages().at(-1)
  return { app, page, view: name === 'iframe' ? page.frameLocator('iframe') : page }
}

async function pointIn(locator, across = 0.5) {
  const { x, y, width, height } = await locator.boundingBox()
  return [x + width * across, y + height / 2]
}

async function drag({ mouse }, from, to, whileHeld) {
  await mouse.move(...from)
  await mouse.down()
  await mouse.move(...to, { steps: 8 })
  await whileHeld?.()
  await mouse.up()
}

/** A slower browser may be given the names of fewer. */
const chosen = surroundings.filter(({ name }) => inject('surroundings')?.includes(name) ?? true)

test.each(chosen)('the tour works in $title', async ({ name, scale = 1 }) => {
  const { app, page, view } = await visit(name)
  const grid = view.getByRole('grid')
  const header = (field) => grid.locator(`[role="columnheader"][data-field="${field}"]`)
  const cell = (index, field) =>
    grid.locator(`[data-section="body"][data-index="${index}"] > [data-field="${field}"]`)
  const firstName = () => cell(0, 'name').innerText()
  const hasFocus = (locator) => () => locator.evaluate((element) => element.matches(':focus-within'))
  const widthOf = async (locator) => (await locator.boundingBox()).width
  await cell(0, 'name').waitFor()
  await expect.poll(() => widthOf(grid)).toBeGreaterThanOrEqual(480 * scale)

  // Scroll.
  await cell(0, 'name').click()
  await page.keyboard.press('Control+End')
  await expect.poll(hasFocus(cell(499, 'side'))).toBe(true)
  await page.mouse.wheel(0, -3000)
  await cell(495, 'side').waitFor({ state: 'detached' })
  await view.getByText('item 0', { exact: true }).hover()
  await page.mouse.wheel(0, 100_000)
  await view.getByText('item 499').waitFor()

  // Sort.
  await header('id').getByText('Id').click()
  await header('id').getByText('Id').click()
  await expect.poll(firstName).toBe('row 499')

  // Filter.
  await view.getByRole('searchbox').fill('row 12')
  await page.keyboard.press('Enter')
  await expect.poll(firstName).toBe('row 129')

  // Edit.
  await cell(0, 'name').dblclick()
  await cell(0, 'name').getByRole('textbox').fill('dropped')
  await page.keyboard.press('Escape')
  await expect.poll(firstName).toBe('row 129')
  await page.keyboard.press('Enter')
  await cell(0, 'name').getByRole('textbox').fill('row 12, edited')
  await page.keyboard.press('Enter')
  await expect.poll(firstName).toBe('row 12, edited')

  // Resize: the edge stays under the pointer.
  const before = await widthOf(header('id'))
  const [x, y] = await pointIn(header('id').locator('.wn-grid-resizer'))
  await drag(page, [x, y], [x - 30, y])
  await expect.poll(async () => Math.abs((await widthOf(header('id'))) - (before - 30))).toBeLessThan(2)

  // Drag a header, and a chip.
  await drag(page, await pointIn(header('side'), 0.3), await pointIn(header('name'), 0.1))
  await expect.poll(() => grid.getByRole('columnheader').allInnerTexts()).toEqual(['Id', 'Side', 'Name'])
  const chips = view.locator('.wn-chips-area .wn-chip')
  const texts = async () => (await chips.allInnerTexts()).map((text) => text.trim())
  await drag(page, await pointIn(chips.first()), await pointIn(chips.last(), 0.9), () =>
    expect.poll(async () => (await texts())[0]).toBe('Green'),
  )
  await expect.poll(async () => (await texts()).at(-1)).toBe('Red')

  // Open a menu beside its header, close it, and filter with it.
  const menu = view.getByRole('dialog', { name: /Side/ })
  const opener = header('side').locator('.wn-grid-menu-button')
  await opener.click()
  await expect.poll(hasFocus(menu)).toBe(true)
  const [box, anchor] = [await menu.boundingBox(), await header('side').boundingBox()]
  expect(box.x).toBeLessThanOrEqual(anchor.x + anchor.width + 12)
  expect(box.x + box.width).toBeGreaterThanOrEqual(anchor.x - 12)
  await page.keyboard.press('Escape')
  await menu.waitFor({ state: 'hidden' })
  await expect.poll(hasFocus(header('side'))).toBe(true)
  await opener.click()
  await menu.getByText('odd', { exact: true }).click()
  await menu.getByRole('button', { name: 'Apply' }).click()
  await expect.poll(firstName).toBe('row 128')

  expect(await app.evaluate(() => window.leaks)).toEqual([])
})
