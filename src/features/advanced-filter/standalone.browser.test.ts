import { expect, test, vi } from 'vitest'
import { page, userEvent } from 'vitest/browser'
import { ref, shallowRef } from 'vue'
import { expectAccessible, frames, render } from '../../../tests/support/browser'
import { useRemoteVirtual } from '../../composables/remote'
import { arraySource } from '../../sources'
import { useFilterTreeStore } from '../../stores'
import {
  a,
  and,
  b,
  button,
  c,
  choose,
  cities,
  columns,
  expectPreview,
  mountEditor,
  or,
  rule,
  ruleNames,
  shownCities,
  textOf,
} from './editor.fixture'

const value = () => page.getByRole('textbox').last()
const alerts = () =>
  page
    .getByRole('alert')
    .elements()
    .map((alert) => alert.textContent.trim())

test('with no grid, v-model changes on Apply, Cancel goes back, and outside changes show', async () => {
  const on = { apply: vi.fn(), cancel: vi.fn() }
  const tree = mountEditor(and(a), 'v-on="on"', { on })
  await value().fill('c')
  await expectPreview('1 of 4 rows')
  expect(tree.value).toEqual(and(a))
  await userEvent.keyboard('{Enter}')
  await expect.poll(() => tree.value).toEqual(and(c))
  await expect.element(value()).toHaveFocus()
  expect(on.apply.mock.calls).toEqual([[and(c)]])

  await value().fill('x')
  await button('Cancel').click()
  await expect.element(value()).toHaveValue('c')
  expect(on.cancel).toHaveBeenCalledOnce()
  for (const next of [or(a, b), and(c), null]) {
    tree.value = next
    await expect.poll(() => ruleNames().length).toBe(next?.operands.length ?? 0)
  }
  await expectAccessible()
})

test('autoApply hands over finished rules, and keeps the unfinished ones on the screen', async () => {
  const tree = mountEditor(and(a), 'auto-apply locale="fr"')
  await button('Add rule').click()
  await choose(button('Column: City').last(), 'Millions')
  expect([tree.value, ruleNames().length, button('Apply').query()]).toEqual([and(a), 2, null])
  await userEvent.type(value(), '2,3')
  await expect.poll(() => tree.value).toEqual(and(a, rule('millions', 'equals', 2.3)))
  await choose(button('Condition: Equals'), 'One of')
  await expect.poll(() => tree.value).toEqual(and(a, rule('millions', 'in', [2.3])))
})

test.each(['editor', 'grid'])('storeId ties it to a grid, when the %s is mounted first', async (first) => {
  const mounted = ref([first])
  const { pinia } = render(
    `<WnAdvancedFilter v-if="mounted.includes('editor')" store-id="cities" />
    <WnGrid v-if="mounted.includes('grid')" store-id="cities" :data="cities" :columns :height="300" />`,
    { mounted, cities, columns },
  )
  const store = useFilterTreeStore('cities', pinia)
  store.setAdvancedTree(and(c))
  await frames()
  mounted.value = ['editor', 'grid']
  await expectPreview('1 of 4 rows')
  await value().fill('li')
  await button('Apply').click()
  await expect.poll(shownCities).toEqual(['Lima', 'Cali'])
  store.setColumnFilter('capital', rule('capital', 'true'))
  await expectPreview('1 of 4 rows')
  store.clear()
  await expect.poll(ruleNames).toEqual([])
  mounted.value = ['editor']
  await expect.poll(() => textOf('.wn-advanced-empty')).toBe('There are no columns to filter')
})

test('rules with mistakes are shown with their causes, and can be mended', async () => {
  const tree = mountEditor(and(rule('gone', 'equals', 'x'), rule('founded', 'before', { day: 1 }), a))
  expect(alerts()).toEqual([
    expect.stringContaining('There is no column “gone”'),
    expect.stringContaining('takes a date'),
  ])
  await choose(button('Column: gone'), 'City')
  await page.getByRole('button', { name: 'Delete Founded' }).click()
  await button('Apply').click()
  await expect.poll(() => tree.value).toEqual(and(rule('city', 'equals', 'x'), a))
})

test('something that is no tree gets a message, and stays until it is replaced', async () => {
  const tree = mountEditor({ operator: 'xor', operands: [a] })
  expect(alerts()).toEqual([expect.stringContaining('"xor"')])
  expect(tree.value.operator).toBe('xor')
  await button('Apply').click()
  await expect.poll(() => [tree.value, alerts()]).toEqual([and(), []])
})

test('autoApply replaces something that is no tree only when the user edits', async () => {
  const tree = mountEditor(and(a), 'auto-apply')
  tree.value = { operator: 'xor', operands: [] }
  await expect.poll(alerts).toEqual([expect.stringContaining('"xor"')])
  expect(tree.value.operator).toBe('xor')
  await button('Add rule').click()
  await value().fill('b')
  await expect.poll(() => tree.value).toEqual(and(b))
})

test('a remote grid is filtered, with no preview', async () => {
  const source = arraySource(cities, { columns })
  render(
    `<WnAdvancedFilter store-id="cities" /><WnGrid store-id="cities" :remote :columns :height="300" />`,
    () => ({ columns, remote: useRemoteVirtual(source, { debounce: 0 }) }),
  )
  await expect.poll(shownCities).toContain('Lima')
  await button('Add rule').click()
  await value().fill('c')
  await button('Apply').click()
  await expect.poll(shownCities).toEqual(['Cali'])
  await expectPreview('')
})

test('in a tree grid, the preview counts matches at every level', async () => {
  const [root, ...children] = cities
  render(
    `<WnAdvancedFilter store-id="cities" :model-value="tree" />
    <WnTreeGrid store-id="cities" :data :columns primary-key="code" child-data-key="children" :height="300" />`,
    { columns, data: [{ ...root, children }], tree: and(rule('capital', 'true')) },
  )
  await expectPreview('2 of 4 rows')
})

test('the preview follows changes in place, and is absent with no rows to count', async () => {
  const data = ref(structuredClone(cities))
  mountEditor(and(c), '', { data })
  await expectPreview('1 of 4 rows')
  data.value[0].city = 'Cusco'
  await expectPreview('2 of 4 rows')
  data.value = undefined
  await expectPreview('')
})

test('a long count runs in slices, and a newer rule cancels it', async () => {
  const tested = { a: 0, b: 0 }
  function slowlyEquals(cell, wanted) {
    tested[wanted]++
    const end = performance.now() + 0.1
    while (wanted === 'a' && performance.now() < end);
    return cell === wanted
  }
  mountEditor(and(rule('city', 'slow', 'a')), '', {
    columns: [{ field: 'city', filters: { add: [{ name: 'slow', test: slowlyEquals }] } }],
    data: shallowRef(Array.from({ length: 500_000 }, (_, index) => ({ city: 'ab'[index % 2] }))),
  })
  await expectPreview('Counting…')
  await value().fill('b')
  await expectPreview('250,000 of 500,000 rows')
  const before = tested.a
  await frames(5)
  expect(tested.a).toBe(before)
  expect(before).toBeLessThan(500_000)
})
