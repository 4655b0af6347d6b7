import { describe, expect, test } from 'vitest'
import { page, userEvent } from 'vitest/browser'
import { frames } from '../../../tests/support/browser'
import { pointIn, usePointer } from '../../../tests/support/browser-pointer'
import {
  a,
  and,
  announced,
  b,
  button,
  c,
  choose,
  d,
  dialog,
  grip,
  group,
  mountEditor,
  openDialog,
  or,
  ruleNames,
  textOf,
} from './editor.fixture'

const actionsOf = (letter) => button(`Actions for City: Contains ${letter}`)
const pair = '“Or” group of 2 rules'
const indicator = () => document.querySelector('[data-gap=target]')

function arrange(initial, attributes = '') {
  const tree = mountEditor(initial, `auto-apply ${attributes}`)
  return (expected) => expect.poll(() => tree.value).toEqual(expected)
}

test('rules are grouped, ungrouped, duplicated and deleted, and the focus follows', async () => {
  const expectTree = arrange(and(a, b, c))
  await choose(actionsOf('b'), 'Group with the next')
  await expectTree(and(a, or(b, c)))
  await expect.element(page.getByRole('radio', { name: 'Or', checked: true })).toHaveFocus()
  await userEvent.keyboard('{ArrowLeft}')
  await expectTree(and(a, and(b, c)))
  await choose(button('Actions for “And” group of 2 rules'), 'Ungroup')
  await expectTree(and(a, b, c))
  await expect.element(button('Column: City').nth(1)).toHaveFocus()
  await choose(actionsOf('a'), 'Put in a new group')
  await choose(actionsOf('a'), 'Duplicate')
  await expectTree(and(or(a, a), b, c))
  await button('Delete City: Contains c').click()
  await expect.element(button('Add rule').last()).toHaveFocus()
  expect(announced()).toBe('City: Contains c deleted')
  await button(`Delete ${pair}`).click()
  await expectTree(and(b))
})

test('the arrow keys walk a rule into, through and out of a group, and each step is announced', async () => {
  const expectTree = arrange(and(a, or(b, c)))
  grip('a').element().focus()
  for (const [tree, place] of [
    [and(or(a, b, c)), '1 of 3, level 2'],
    [and(or(b, a, c)), '2 of 3, level 2'],
    [and(or(b, c, a)), '3 of 3, level 2'],
    [and(or(b, c), a), '2 of 2, level 1'],
  ]) {
    await userEvent.keyboard('{ArrowDown}')
    await expectTree(tree)
    expect(announced()).toBe(`City: Contains a moved to position ${place}`)
  }
  await userEvent.keyboard('{ArrowDown}')
  await expect.poll(announced).toBe('City: Contains a cannot move further')
  await choose(actionsOf('a'), 'Move up')
  await expectTree(and(or(b, c, a)))
})

test('groups nest 32 levels deep, and the limit is named', async () => {
  const nested = (depth, ...inner) => (depth > 1 ? and(nested(depth - 1, ...inner)) : and(...inner))
  const expectTree = arrange(nested(31, a, b), 'style="width: 375px"')
  await choose(actionsOf('b'), 'Put in a new group')
  await expectTree(nested(31, a, or(b)))
  for (const deepen of [
    () => button('Add group').first().click(),
    () => choose(actionsOf('a'), 'Group with the next'),
  ]) {
    await deepen()
    await expect.element(page.getByRole('alert')).toHaveTextContent('more than 32 levels')
    expect(page.getByRole('radiogroup').elements()).toHaveLength(32)
  }
  const input = page.getByRole('textbox').last().element()
  expect(input.offsetWidth).toBeGreaterThan(100)
  expect(input.closest('.wn-advanced-group').scrollWidth).toBe(
    input.closest('.wn-advanced-group').clientWidth,
  )
})

describe.each(['mouse', 'touch'])('by %s', (device) => {
  async function dragTo(handle, point) {
    const pointer = await usePointer(device)
    await pointer.down(pointIn(handle.element()))
    await pointer.moveTo(point, 4)
    await expect.poll(() => textOf('.wn-advanced-ghost')).toBeTruthy()
    await frames()
    return pointer
  }
  const above = (letter) => pointIn(group(`City: Contains ${letter}`).element(), 0.3, 0.1)

  test.each(['ltr', 'rtl'])('a rule is dragged into a group and out again (%s)', async (dir) => {
    const expectTree = arrange(and(a, or(b, c), d), `dir="${dir}"`)
    const pointer = await dragTo(grip('a'), above('c'))
    await expect.poll(() => indicator()?.firstElementChild.ariaLabel).toBe('City: Contains c')
    await pointer.up()
    await expectTree(and(or(b, a, c), d))
    expect([indicator(), announced()]).toEqual([null, 'City: Contains a moved to position 2 of 3, level 2'])
    await (await dragTo(grip('b'), pointIn(button('Add rule').last().element()))).up()
    await expectTree(and(or(a, c), d, b))
  })

  test('a group moves whole, and never into itself', async () => {
    const expectTree = arrange(and(a, or(b, c), d))
    const pointer = await dragTo(button(`Move ${pair}`), above('c'))
    expect(indicator()).toBeNull()
    await pointer.moveTo(above('a'), 3)
    await pointer.up()
    await expectTree(and(or(b, c), a, d))
  })

  test('a long list scrolls under a dragged rule', async () => {
    const others = Array(20).fill(b)
    const expectTree = arrange(and(a, ...others), 'style="height: 300px"')
    const pointer = await dragTo(grip('a'), pointIn(document.querySelector('.wn-advanced-footer')))
    await expect.poll(() => indicator()?.textContent, { timeout: 20_000 }).toContain('Add rule')
    await pointer.up()
    await expectTree(and(...others, a))
  })

  test('Escape ends a drag, and leaves the dialog open', async () => {
    await openDialog(and(a, b, c))
    const pointer = await dragTo(grip('a'), above('c'))
    await expect.poll(indicator).not.toBeNull()
    await userEvent.keyboard('{Escape}')
    await pointer.up()
    expect([indicator(), !!dialog()]).toEqual([null, true])
    expect(ruleNames().map((name) => name.at(-1))).toEqual(['a', 'b', 'c'])
  })
})
