import { describe, expect, onTestFinished, test } from 'vitest'
import { page, userEvent } from 'vitest/browser'
import { expectAccessible } from '../../../tests/support/browser'
import {
  and,
  apply,
  button,
  closed,
  fruitColumns,
  item,
  lines,
  menu,
  open,
  renderGrid,
  rule,
  settled,
} from './menu.fixture'

const focused = () => document.activeElement
const press = (keys) => userEvent.keyboard(keys)

async function openByKeyboard(host, column) {
  host.querySelectorAll('[role=columnheader]')[column].focus()
  await press('{Alt>}{ArrowDown}{/Alt}')
  await settled()
}

describe('the column', () => {
  test('sorts, and stops sorting, where the column is sortable', async () => {
    const { ids } = renderGrid()
    const descending = page.getByRole('menuitemcheckbox', { name: 'Sort descending' })
    await open('name')
    await descending.click()
    await expect.poll(ids).toEqual([4, 2, 3, 0, 1, 5, 6])
    await open('name')
    await expect.element(descending).toBeChecked()
    await descending.click()
    await expect.poll(ids).toEqual([0, 1, 2, 3, 4, 5, 6])
    await open('shop')
    expect(descending.query()).toBeNull()
    expect(button('Move left').query()).toBeNull()
  })

  test('moves, pins and hides, and the focus stays in the header', async () => {
    const { headers } = renderGrid()
    for (const [action, order, focus] of [
      ['Move right', 'id shop name price sold', 'name'],
      ['Pin column', 'name id shop price sold', 'name'],
      ['Unpin column', 'id shop name price sold', 'name'],
      ['Hide column', 'id shop price sold', 'price'],
    ]) {
      await open('name')
      await button(action).click()
      await expect.poll(() => headers().join(' ')).toBe(order)
      await expect.poll(() => focused().textContent.trim()).toBe(focus)
    }
  })

  test('the last visible column cannot be hidden', async () => {
    renderGrid({ columns: fruitColumns.map((column) => ({ ...column, hidden: column.field !== 'name' })) })
    await open('name')
    await expect.element(button('Hide column')).toBeDisabled()
  })
})

describe('conditions', () => {
  test('two are joined by "or", shown again, removed and cleared', async () => {
    const { ids, written } = renderGrid()
    await open('price')
    await item('Filter by condition').click()
    await expectAccessible()
    await item('Less than').click()
    await press('3')
    await button('Add condition').click()
    await press('9')
    await button('Join conditions by: And').click()
    await page.getByRole('menuitemradio', { name: 'Or' }).click()
    await expectAccessible()
    await apply()
    expect(ids()).toEqual([1, 4])

    await open('price')
    expect(menu().textContent).toContain('Less than $3.00 Or Equals $9.00')
    await item('Filter by condition').click()
    await page.getByRole('menuitemradio', { name: 'Custom filter…', checked: true }).click()
    await button('Remove condition 1').click()
    await expect.poll(() => focused().value).toBe('9')
    await apply()
    expect(written()).toEqual(and(rule('price', 'equals', 9)))

    await open('price')
    await item('Clear filter').click()
    await expect.poll(ids).toHaveLength(7)
  })

  test('text that cannot be read is pointed out and changes nothing', async () => {
    const { written } = renderGrid()
    await open('price')
    await item('Filter by condition').click()
    await item('Between').click()
    await press('2{Enter}')
    await expect.element(page.getByRole('alert')).toHaveTextContent('Enter both ends')
    await press('x{Enter}')
    await expect.element(page.getByRole('alert')).toHaveTextContent('Enter a number')
    expect(written()).toBeUndefined()
  })

  test('a custom one has its icon, and applies at once when it takes no value', async () => {
    const icon = 'M2 8h12'
    const add = [{ name: 'odd', label: 'Odd', icon, takesValue: false, test: (id) => id % 2 === 1 }]
    const { ids } = renderGrid({ columns: [{ field: 'id', filters: { add } }] })
    await open('id')
    await item('Filter by condition').click()
    expect(item('Odd').element().querySelector('path').getAttribute('d')).toBe(icon)
    await item('Odd').click()
    await closed()
    expect(ids()).toEqual([1, 3, 5])
  })
})

describe('the keyboard', () => {
  test('ticks values in a list that is one tab stop, and gets the focus back', async () => {
    const { host, ids } = renderGrid()
    await openByKeyboard(host, 1)
    await press('{ArrowDown}{End} {Home} {ArrowDown}{Shift>} {/Shift}')
    expect(lines()).toEqual(['-(Blanks)', '-apple', '+Apple', '+Banana', '-Cherry'])
    expect(document.getElementById(focused().getAttribute('aria-activedescendant')).textContent).toContain(
      'apple',
    )
    await press('{Tab}')
    expect(focused().textContent).toBe('Cancel')
    await press('{Tab}{Tab}')
    expect(focused().ariaLabel).toBe('Move left')
    await press('{Shift>}{Tab}{/Shift}{Enter}')
    await closed()
    expect(ids()).toEqual([0, 2, 3])
    expect(focused().textContent.trim()).toBe('name')
  })

  test('reaches a condition, and Escape closes one menu at a time', async () => {
    const { host, ids } = renderGrid()
    await openByKeyboard(host, 1)
    await press('{Shift>}{Tab}{/Shift}{ArrowDown}{ArrowDown}{ArrowRight}{Escape}')
    expect(focused().textContent).toContain('Filter by condition')
    await press('{ArrowRight}s{Enter}')
    await press('b{Enter}')
    await closed()
    expect(ids()).toEqual([2, 3])
    expect(focused().textContent.trim()).toBe('name')
  })

  test('opens and closes groups with mirrored arrows in a right-to-left page', async () => {
    const { host } = renderGrid({ dir: 'rtl' })
    await openByKeyboard(host, 4)
    await press('{ArrowDown}{End}{ArrowLeft}{ArrowLeft} ')
    expect(lines()).toEqual(['+(Blanks)', '+2023', '~2024', '-January', '+June'])
    await press('{ArrowRight}{ArrowRight}')
    expect(lines()).toEqual(['+(Blanks)', '+2023', '~2024'])
  })
})

test('fits a small phone, in the dark theme', async () => {
  await page.viewport(375, 480)
  onTestFinished(() => page.viewport(1200, 800))
  const { host } = renderGrid()
  host.dataset.wnTheme = 'dark'
  const overflow = (element) => {
    const { left, top, right, bottom } = element.getBoundingClientRect()
    return Math.max(-left, -top, right - 375, bottom - 480)
  }
  await open('name')
  for (const element of [menu(), button('Apply').element()])
    await expect.poll(() => overflow(element)).toBeLessThan(0)
  await expectAccessible(menu())
  await item('Filter by condition').click()
  await item('Starts with').click()
  await expect.poll(() => overflow(menu())).toBeLessThan(0)
})

test('the Enter that ends a composition applies neither the list nor the conditions', async () => {
  const init = { key: 'Enter', keyCode: 229, bubbles: true, cancelable: true }
  const isLeftAlone = () => focused().dispatchEvent(new KeyboardEvent('keydown', init))
  renderGrid()
  await open('name')
  expect([focused().type, isLeftAlone()]).toEqual(['search', true])
  await item('Filter by condition').click()
  await page.getByText('Starts with').click()
  await expect.poll(() => focused().type).toBe('text')
  expect(isLeftAlone()).toBe(true)
})
