import { expect, onTestFinished, test, vi } from 'vitest'
import { page, userEvent } from 'vitest/browser'
import { expectAccessible } from '../../../tests/support/browser'
import {
  a,
  and,
  b,
  button,
  choose,
  dialog,
  expectPreview,
  group,
  openDialog,
  or,
  rule,
  ruleNames,
  shownCities,
  textOf,
} from './editor.fixture'

const opener = () => page.getByRole('button', { name: 'Advanced filter' })
const value = () => page.getByRole('dialog').getByRole('textbox').last()
const setByCode = or(
  rule('city', 'in', ['Lima', 'a; "b"', null], { ignoreCase: false }),
  and(rule('city', 'hasLength', '4', { ignoreCase: true }), or(), rule('capital', 'true')),
  rule('city', 'startsWith', 'sao', { ignoreAccents: true }),
  rule('founded', 'between', ['1500-01-01', '1540-01-01']),
  rule('code', 'notIn', ['BR']),
  rule('millions', 'greaterThan'),
)

test('a rule is previewed together with the other filters, and filters once it is applied', async () => {
  const filterTree = and(rule('millions', 'greaterThan', 5))
  const tree = await openDialog(null, ':filter-tree="filterTree" search="i"', { filterTree })
  await expectPreview('2 of 4 rows')
  await button('Add rule').click()
  await value().fill('L')
  await expectPreview('1 of 4 rows')
  expect(shownCities()).toEqual(['Santiago', 'Lima'])
  await userEvent.keyboard('{Enter}')
  await expect.poll(shownCities).toEqual(['Lima'])
  expect(tree.value).toStrictEqual(and(rule('city', 'contains', 'L')))
  await expect.element(opener()).toHaveFocus()
  expect([dialog(), textOf('.wn-badge')]).toEqual([null, '1'])
})

test('whatever code has set is shown, and is unchanged when it is applied untouched', async () => {
  const onFiltering = vi.fn()
  const tree = await openDialog(structuredClone(setByCode), '@filtering="onFiltering"', { onFiltering })
  expect(ruleNames()).toEqual([
    'City: One of Lima, a; "b", (Blanks)',
    'City: Has length 4',
    'Capital: True',
    'City: Starts with sao',
    'Founded: Between Jan 1, 1500 – Jan 1, 1540',
    'Code: None of BR',
    'Millions: Greater than',
  ])
  const pressed = [...document.querySelectorAll('[aria-pressed=true]')].map((flag) => flag.ariaLabel)
  expect(pressed).toEqual(['Match case', 'Ignore accents'])
  expect(button('Condition: Has length').element().querySelector('path').getAttribute('d')).toBe('M2 8h12')
  await button('Apply').click()
  await expect.poll(dialog).toBeNull()
  expect(tree.value).toStrictEqual(setByCode)
  expect(onFiltering).not.toHaveBeenCalled()
})

test('editing one rule leaves the others as they were', async () => {
  const [list, , ...others] = setByCode.operands.slice(0, -1)
  const tree = await openDialog(or(list, ...others))
  const input = page.getByRole('textbox').first()
  await input.fill(`${input.element().value}; Cali`)
  await button('Ignore accents').first().click()
  await button('Apply').click()
  const edited = { ...list, value: [...list.value, 'Cali'], ignoreAccents: true }
  await expect.poll(() => tree.value).toStrictEqual(or(edited, ...others))
})

test('hidden columns are offered, and a new rule takes the grid’s setting for accents', async () => {
  await openDialog(null, 'filtering-ignore-accents')
  await button('Add rule').click()
  await value().fill('sao')
  await expectPreview('1 of 4 rows')
  await button('Column: City').click()
  const offered = page.getByRole('menuitemradio').elements()
  expect(offered.map((item) => item.textContent)).toEqual(['City', 'Millions', 'Founded', 'Capital'])
})

test('the Enter that ends a composition does not apply', async () => {
  await openDialog(and(a))
  const init = { key: 'Enter', keyCode: 229, bubbles: true, cancelable: true }
  expect(value().element().dispatchEvent(new KeyboardEvent('keydown', init))).toBe(true)
  await expect.element(button('Apply')).toBeVisible()
})

test('an unfinished rule is pointed out and gets the focus', async () => {
  const tree = await openDialog(and(a))
  await button('Add group').click()
  expect(page.getByRole('alert').query()).toBeNull()
  await button('Apply').click()
  await expect.element(value()).toHaveFocus()
  await expect
    .element(group('City: Contains'))
    .toHaveAccessibleDescription('Enter a value, or delete this rule')
  await expect.element(value()).toHaveAttribute('aria-invalid', 'true')
  await expect.element(value()).toHaveAccessibleDescription('Enter a value, or delete this rule')
  await expectAccessible(dialog())

  await choose(button('Column: City').last(), 'Millions')
  await choose(button('Condition: Equals'), 'Between')
  await userEvent.keyboard('5{Enter}')
  await expect.element(page.getByRole('textbox', { name: 'To' })).toHaveFocus()
  await expect.element(page.getByRole('alert')).toHaveTextContent('Enter both ends of the range')
  await userEvent.keyboard('7x{Enter}')
  await expect.element(page.getByRole('alert')).toHaveTextContent('Enter a number')
  expect(tree.value).toEqual(and(a))
  await userEvent.keyboard('{Tab}7{Enter}')
  await expect.poll(() => tree.value).toEqual(and(a, or(rule('millions', 'between', [5, 7]))))
})

test('a value that a custom condition refuses gets its message, whether it is typed or carried over', async () => {
  await openDialog(and(a))
  await choose(button('Condition: Contains'), 'Has length')
  for (const text of ['a', 'b']) {
    await value().fill(text)
    await button('Apply').click()
    await expect.element(page.getByRole('alert')).toHaveTextContent(/^Enter digits$/)
    await expect.element(value()).toHaveFocus()
  }
  await userEvent.keyboard('{Backspace}4{Enter}')
  await expect.poll(shownCities).toEqual(['Lima', 'Cali'])
})

test('a cancelled filtering event keeps the dialog open, with its edits', async () => {
  const tree = await openDialog(and(a), '@filtering="$event.cancel = true"')
  await value().fill('b')
  await button('Apply').click()
  await expect.element(page.getByRole('alert')).toHaveTextContent('The filter was not applied')
  expect([ruleNames(), tree.value]).toEqual([['City: Contains b'], and(a)])
})

test.each(['Cancel', 'Close', 'Escape'])('%s drops the edits and gives the focus back', async (way) => {
  const tree = await openDialog(and(a))
  await button('Clear').click()
  await expectPreview('4 of 4 rows')
  await (way === 'Escape' ? userEvent.keyboard('{Escape}') : button(way).click())
  await expect.element(opener()).toHaveFocus()
  await userEvent.keyboard('{Enter}')
  await expect.poll(ruleNames).toEqual(['City: Contains a'])
  expect(tree.value).toEqual(and(a))
})

test('Clear and Apply remove the filter', async () => {
  const tree = await openDialog(or(a, b))
  await button('Clear').click()
  await button('Apply').click()
  await expect.poll(() => tree.value).toEqual(and())
})

test('Tab goes round in the dialog, and Escape closes a menu before the dialog', async () => {
  await openDialog(null)
  await expect.element(button('Add rule')).toHaveFocus()
  await userEvent.keyboard('{Shift>}{Tab}{Tab}{/Shift}')
  await expect.element(button('Apply')).toHaveFocus()
  await userEvent.keyboard('{Tab}{Tab}{Enter}{Enter}')
  await expect.element(page.getByRole('menu')).toBeInTheDocument()
  await userEvent.keyboard('{Escape}')
  await expect.element(button('Column: City')).toHaveFocus()
  expect(dialog()).not.toBeNull()
})

test.each([
  ['light', 'ltr'],
  ['dark', 'rtl'],
])('the %s, %s dialog keeps the theme, fits a phone and passes axe', async (theme, dir) => {
  await page.viewport(375, 600)
  onTestFinished(() => page.viewport(1200, 800))
  await openDialog(setByCode, `data-wn-theme="${theme}" dir="${dir}"`)
  const surfaces = [dialog(), document.querySelector('.wn-grid')].map((one) => getComputedStyle(one))
  expect(surfaces[0].backgroundColor).toBe(surfaces[1].backgroundColor)
  const { left, top, right, bottom } = dialog().getBoundingClientRect()
  expect(Math.min(left, top, 375 - right, 600 - bottom)).toBeGreaterThanOrEqual(0)
  const body = dialog().querySelector('.wn-advanced-body')
  expect(body.scrollWidth).toBe(body.clientWidth)
  await expect.element(button('Apply')).toBeInViewport()
  await expectAccessible(dialog())
})
