import { expect, test } from 'vitest'
import { page, userEvent } from 'vitest/browser'
import { ref } from 'vue'
import { useRemotePaging } from 'vue-winnow'
import { arraySource } from 'vue-winnow/sources'
import { expectAccessible, render } from '../../../tests/support/browser'
import { and, choose, dialog, rule, ruleNames } from '../../features/advanced-filter/editor.fixture'
import * as excel from '../../features/excel-filter/menu.fixture'
import { button, eventually, gridIn, keys, mountGrid } from '../../grids/grid.fixture'

const options = ['Shipped', 'Annulé', 'New'].map((label, index) => ({ value: index + 1, label }))
const data = [
  { status: 1, tags: ['gift', 'rush'] },
  { status: 2, tags: ['gift'] },
  { status: 3, tags: ['rush', 'bulk'] },
  { status: 9, tags: [] },
  { status: null, tags: null },
].map((row, id) => ({ id, ...row }))
const columns = [
  { field: 'id', dataType: 'number' },
  { field: 'status', dataType: 'number', options },
  { field: 'tags', dataType: 'string', multiple: true },
  { field: 'twice', dataType: 'number', value: (row) => row.id * 2 },
  { header: 'Actions' },
]
const all = (role) =>
  page
    .getByRole(role)
    .elements()
    .map((one) => one.textContent.trim())
const pickerHasFocus = () => eventually(() => document.activeElement.role).toBe('combobox')
const placed = () => eventually(() => document.querySelector('.wn-choice-popup')?.style.opacity).toBe('1')

test('the filter row picks a lookup by label, and takes tags', async () => {
  let tree
  const props = { data, columns, allowFiltering: true, 'onUpdate:filterTree': (next) => (tree = next) }
  const { texts, filterCell } = await mountGrid(props)
  expect(filterCell('#1').children).toHaveLength(0)
  filterCell('status').focus()
  await keys('ule')
  await eventually(() => all('option')).toEqual(['Annulé'])
  await keys('{Enter}{ArrowDown}')
  expect([all('option'), texts('id')]).toEqual([['Annulé', 'New', 'Shipped'], ['1']])
  expect(tree).toEqual(and(and(rule('status', 'equals', 2))))
  await placed()
  await expectAccessible()
  await button('Condition: Equals').click()
  await eventually(() => all('menuitemradio').join()).toBe(
    'Equals,Does not equal,One of,None of,Blank,Not blank',
  )
  await keys('{Escape}{Escape}')
  await eventually(() => filterCell('status').textContent.trim()).toBe('Annulé')
  await keys('{Delete}')

  await button('Filter tags').click()
  await eventually(() => all('option')).toEqual(['bulk', 'gift', 'rush'])
  await page.getByRole('option', { name: 'gift' }).click()
  await keys('rush{Enter}')
  expect(texts('id')).toEqual(['0', '1', '2'])
  await choose(button('Condition: Has any of'), 'Has all of')
  await pickerHasFocus()
  await placed()
  await expectAccessible()
  await keys('{Enter}{Escape}')
  expect([texts('id'), tree]).toEqual([['0'], and(and(rule('tags', 'hasAll', ['gift', 'rush'])))])
})

test('a saved condition that a lookup does not offer still shows and works', async () => {
  const filterTree = and(rule('status', 'greaterThan', 2))
  const { texts, filterCell } = await mountGrid({ data, columns, allowFiltering: true, filterTree })
  await eventually(() => [texts('id'), filterCell('status').textContent.trim()]).toEqual([['2', '3'], '> 2'])
  filterCell('status').querySelector('.wn-chip-action').click()
  await eventually(() => document.activeElement.value).toBe('2')
})

test('the context menu of a tree grid filters by a cell, and clears that', async () => {
  const allowFiltering = ref(true)
  const { host } = render(
    `<WnTreeGrid :data :columns :allow-filtering primary-key="id" foreign-key="parent" :height="400" aria-label="Orders">
      <WnContextMenu />
    </WnTreeGrid>`,
    { data, columns, allowFiltering },
  )
  const { cell, texts } = gridIn(host)
  async function openMenu(index, field) {
    await eventually(() => cell(index, field)).not.toBeNull()
    await userEvent.click(cell(index, field), { button: 'right' })
    await expect.element(page.getByRole('menu')).toBeVisible()
  }
  for (const [index, field, kept] of [
    [1, 'status', ['1']],
    [1, 'tags', ['0', '1']],
    [2, 'tags', ['2']],
    [3, 'tags', ['3', '4']],
    [2, 'twice', ['2']],
  ]) {
    await openMenu(index, field)
    await excel.item('Filter by this value').click()
    await eventually(() => texts('id')).toEqual(kept)
    await openMenu(0, field)
    await excel.item('Clear this column’s filter').click()
    await eventually(() => texts('id')).toHaveLength(5)
  }
  allowFiltering.value = false
  await openMenu(0, 'status')
  expect(all('menuitem').join()).not.toMatch(/filter/i)
})

test('the checklist has labels in their order, single tags and computed values', async () => {
  const { ids, written, props } = excel.renderGrid({ data, columns })
  expect(button('Filter Actions').query()).toBeNull()
  await excel.open('status')
  expect(excel.lines()).toEqual(['+(Blanks)', '+9', '+Annulé', '+New', '+Shipped'])
  await excel.search('ship')
  await excel.apply()
  expect([ids(), written()]).toEqual([[0], and(rule('status', 'in', [1]))])

  props.filterTree = and(rule('twice', 'lessThan', 3))
  await excel.open('twice')
  expect(excel.lines()).toEqual(['+0', '+2', '-4', '-6', '-8'])
  await keys('{Escape}')

  // The other filter hides "bulk" and the blanks, which must come back with their rows.
  await excel.open('tags')
  await excel.tick('gift')
  await excel.apply()
  expect(ids()).toEqual([0])
  props.filterTree = JSON.parse(JSON.stringify(and(written())))
  await eventually(ids).toEqual([0, 2, 3, 4])
  await excel.open('tags')
  expect(excel.lines()).toEqual(['+(Blanks)', '+bulk', '-gift', '+rush'])
  await excel.tick('rush')
  await excel.apply()
  const [{ condition, value }] = written().operands
  expect([ids(), condition, new Set(value)]).toEqual([[2, 3, 4], 'hasAny', new Set([null, 'bulk'])])

  await excel.open('tags')
  await excel.item('Filter by condition').click()
  await page.getByRole('menu').getByText('Has none of').click()
  await pickerHasFocus()
  await keys('rush{Enter}{Enter}')
  await excel.closed()
  expect(ids()).toEqual([1, 3, 4])
  await excel.open('tags')
  await excel.tick('rush')
  await excel.apply()
  expect(written()).toBeUndefined()
  await excel.open('tags')
  await excel.checkbox('Select all').click()
  await excel.tick('gift')
  await excel.apply()
  expect(written()).toEqual(and(rule('tags', 'hasAny', ['gift'], { ignoreCase: false })))
})

test.each([
  ['a capped list', {}, ['+(Blanks)', '+Shipped']],
  ['only counts', { distinct: undefined }, ['+(Blanks)', '+Shipped']],
  ['no list', { distinct: undefined, aggregate: undefined }, ['+(Blanks)', '+Annulé', '+New', '+Shipped']],
])('a remote lookup is searched by label, with %s of values', async (_, changes, listed) => {
  // The server knows no labels.
  const stored = [columns[0], { field: 'status', dataType: 'number' }]
  const source = { ...arraySource(data, { columns: stored, primaryKey: 'id' }), ...changes }
  const { ids } = excel.renderGrid({
    data: undefined,
    columns: columns.slice(0, 2),
    primaryKey: 'id',
    setup: () => ({ remote: useRemotePaging(source, { distinctLimit: 2, debounce: 0 }) }),
  })
  await excel.open('status')
  expect(excel.lines()).toEqual(listed)
  await excel.search('new')
  await eventually(excel.lines).toEqual(['+New'])
  await excel.apply()
  await eventually(ids).toEqual([2])
})

test('the advanced filter picks labels and tags, and leaves out a column with no field', async () => {
  const advancedFilterTree = and(rule('status', 'in', [1, 9]), rule('tags', 'hasNone', ['bulk']))
  const { texts } = await mountGrid({ data, columns, allowAdvancedFiltering: true, advancedFilterTree })
  await page.getByRole('button', { name: 'Advanced filter' }).click()
  await expect.poll(dialog, { timeout: 20_000 }).not.toBeNull()
  await page.getByRole('combobox').first().click()
  await keys('ann{Enter}{ArrowDown}{Escape}')
  await page.getByRole('combobox').last().click()
  await keys('rush{Tab}')
  expect(ruleNames()).toEqual(['status: One of Shipped, 9, Annulé', 'tags: Has none of bulk, rush'])
  await expectAccessible()
  await button('Column: status').click()
  expect(all('menuitemradio')).toEqual(['id', 'status', 'tags', 'twice'])
  await keys('{Escape}')
  await button('Apply').click()
  await eventually(() => texts('id')).toEqual(['1', '3'])
})
