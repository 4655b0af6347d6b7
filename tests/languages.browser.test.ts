import { describe, expect, test } from 'vitest'
import { page, userEvent } from 'vitest/browser'
import { ref, shallowRef } from 'vue'
import { useRemotePaging, useRemoteVirtual } from 'vue-winnow'
import { ar, de, en, fr, ja } from 'vue-winnow/locale'
import { httpSource } from 'vue-winnow/sources'
import { button, eventually, gridIn, keys, loaded, mountGrid } from '../src/grids/grid.fixture'
import { frames, render } from './support/browser'

const find = (selector) => document.querySelector(selector)
const textOf = (selector) => eventually(() => find(selector)?.textContent.trim())
const shown = (selector) => expect.poll(() => find(selector), { timeout: 20_000 }).not.toBeNull()
async function click(selector) {
  await shown(selector)
  await userEvent.click(find(selector))
}
const filterChip = (field) => `[data-section="filter"] > [data-field="${field}"] .wn-chip`
const amounts = [
  { id: 1, name: 'Zebra', amount: 1234.5 },
  { id: 2, name: 'Äpfel', amount: -5 },
  { id: 3, name: 'Mamma Mia!', amount: 2.5 },
]

test.each([
  ['no pack', undefined, 'fr', 0, '0 rows'],
  ['no pack', undefined, 'ja', 1, '1 row'],
  ['the English pack', en, 'fr', 0, '0 rows'],
  ['the French pack', fr, 'en-US', 0, '0 ligne'],
  ['the Arabic pack', ar, 'en-US', 2, 'صفان'],
  ['a pack that lacks the message', { language: 'ja' }, 'ja', 1, '1 row'],
  [
    'a single message',
    { gridRowCount: { few: '{count} wiersze', other: '{count} wierszy' } },
    'pl',
    2,
    '2 wiersze',
  ],
])('plurals follow the language of the message: %s', async (_, messages, locale, count, text) => {
  await mountGrid({ data: amounts.slice(0, count), locale, allowFiltering: true }, { options: { messages } })
  await textOf('.wn-grid-count').toBe(text)
})

test('formats, order, typed input and an open filter row follow a change of language', async () => {
  const [locale, messages] = [ref('en-US'), shallowRef(en)]
  const { texts } = await mountGrid(
    { data: amounts, allowFiltering: true, sorting: [{ field: 'name', direction: 'asc' }] },
    { options: { locale, messages } },
  )
  expect(texts('amount')).toEqual(['-5', '2.5', '1,234.5'])
  locale.value = 'sv'
  await eventually(() => texts('name')).toEqual(['Mamma Mia!', 'Zebra', 'Äpfel'])

  locale.value = 'en-US'
  await click(filterChip('amount'))
  await page.getByRole('textbox', { name: 'Value' }).fill('2.5')
  await textOf('.wn-grid-count').toBe('1 of 3 rows')

  locale.value = 'de'
  messages.value = de
  const input = page.getByRole('textbox', { name: 'Wert' })
  await expect.element(input).toHaveValue('2,5')
  await expect.element(button('Schließen')).toBeVisible()
  await textOf('.wn-grid-count').toBe('1 von 3 Zeilen')
  await input.fill('1.234,5')
  await eventually(() => texts('amount')).toEqual(['1.234,5'])
  await input.fill('x')
  await textOf('.wn-rule-error').toBe('Geben Sie eine Zahl ein, z. B. 1.234,5')
  messages.value = fr
  await textOf('.wn-rule-error').toBe('Saisissez un nombre, par exemple 1.234,5')
})

describe('under the Japanese pack no English is left in', () => {
  const options = { locale: 'ja', messages: ja }
  const columns = [
    { field: 'name', header: '名前', dataType: 'string', summaries: ['count'] },
    { field: 'legs', header: '脚', dataType: 'number', summaries: ['sum', 'average', 'min', 'max'] },
    { field: 'wild', header: '野生', dataType: 'boolean' },
    { field: 'born', header: '誕生日', dataType: 'date' },
  ].map((column) => ({ ...column, sortable: true, movable: true, editable: true }))
  const data = [
    { id: 1, name: '蟻', legs: 6, wild: true, born: '2024-04-14', parent: null },
    { id: 2, name: '猫', legs: 4, wild: false, born: null, parent: 1 },
  ]
  const base = { data, columns, 'aria-label': '動物' }
  const mount = (props, more) => mountGrid({ ...base, ...props }, { options, ...more })
  const offline = httpSource('/rows', { fetch: () => Promise.reject(new TypeError('Failed to fetch')) })
  const broken = httpSource('/rows', { fetch: async () => new Response('', { status: 502 }) })

  async function expectJapanese(selector) {
    await shown(selector)
    await frames()
    const names = [
      'aria-label',
      'aria-description',
      'aria-roledescription',
      'aria-valuetext',
      'title',
      'placeholder',
    ]
    const texts = [...document.querySelectorAll('.wn, .wn *')].flatMap((element) => [
      ...names.map((name) => element.getAttribute(name) ?? ''),
      ...[...element.childNodes].filter((node) => node instanceof Text).map((node) => node.data),
    ])
    // What is printed on keys, and names that Japanese software leaves as they are.
    const kept = /Delete キー|Shift キー|CSV|NULL|^\s*Aa\s*$/g
    expect(texts.filter((text) => /[a-z]{2}/i.test(text.replace(kept, '')))).toEqual([])
  }

  test('the filter row, with each list of conditions', async () => {
    await mount({ allowFiltering: true, rowSelection: 'multiple' })
    for (const { field } of columns) {
      await click(filterChip(field))
      await click('.wn-filter-row .wn-menu-button')
      await expectJapanese('[role="menu"]')
      await keys('{Escape}')
      await button(ja.gridFilterClose).click()
    }
    await click(filterChip('legs'))
    await page.getByRole('textbox').fill('99')
    await expectJapanese('.wn-grid-placeholder')
    await page.getByRole('textbox').fill('あ')
    await expectJapanese('.wn-rule-error')
  })

  test('the Excel-style menu', async () => {
    await mount({ allowFiltering: true, filterMode: 'excelStyleFilter' })
    await click('[data-field="born"] .wn-grid-menu-button')
    await expectJapanese('.wn-excel-value')
    await page.getByRole('searchbox').fill('無')
    await expectJapanese('.wn-excel-state')
    await page.getByText(ja.excelConditions).click()
    await expectJapanese('.wn-menu')
    await page.getByText(ja.excelCustomFilter).click()
    await expectJapanese('.wn-excel-rule')
  })

  test('the advanced filter', async () => {
    await mount({ allowAdvancedFiltering: true })
    await button(ja.gridAdvancedFilter).click()
    await expectJapanese('.wn-advanced-empty')
    await button(ja.advancedAddRule).click()
    await button(ja.advancedAddGroup).click()
    await button(ja.advancedApply).click()
    await expectJapanese('.wn-advanced-problem')
    await click('.wn-advanced-actions [aria-haspopup]')
    await expectJapanese('[role="menu"]')
  })

  test('the toolbar, the editors and a failed save', async () => {
    const tools = { allowSearch: true, allowAdding: true, allowDeleting: true, allowExport: true }
    const { cell, header } = await mount(
      { ...tools, rowSelection: 'multiple', batchEditing: true, save: broken.save },
      { children: '<WnPaginator />' },
    )
    await loaded()
    await userEvent.click(header('name'))
    await userEvent.click(cell(0))
    await userEvent.click(cell(0, 'legs'))
    await keys('x{Enter}')
    await expectJapanese('.wn-grid-editor-error')
    await keys('{Backspace}8{Enter}')
    await button(ja.gridSave).click()
    await expectJapanese('.wn-grid-notice')
  })

  test('an empty and a loading grid', async () => {
    const { set } = await mount({ data: [] })
    await expectJapanese('.wn-grid-placeholder')
    set({ isLoading: true })
    await expectJapanese('.wn-spinner')
  })

  test('a grid and a list whose servers fail', async () => {
    render(
      `<WnGrid :remote="pages" :columns primary-key="id" :height="300"><WnPaginator /></WnGrid>
      <WnVirtualFor :remote="items" :item-size="30" :container-size="100">項目</WnVirtualFor>`,
      () => ({ columns, pages: useRemotePaging(offline), items: useRemoteVirtual(broken) }),
      { options },
    )
    await textOf('.wn-grid-notice-text').toBe(ja.requestUnreachable)
    await textOf('.wn-virtual-for-notice .wn-error').toBe('サーバーがステータス 502 を返しました。')
    await expectJapanese('.wn-paginator')
  })

  test('a filtered tree, and chips', async () => {
    const filter = { operator: 'and', operands: [{ field: 'name', condition: 'contains', value: '猫' }] }
    const { host } = render(
      `<WnTreeGrid v-bind="base" primary-key="id" foreign-key="parent" :filter-tree="filter" :height="400"
        row-selection="multiple" allow-filtering allow-adding />
      <WnChipsArea aria-label="札"><WnChip id="a" removable draggable selectable>赤</WnChip></WnChipsArea>`,
      { base, filter },
      { options },
    )
    await eventually(() => gridIn(host).texts('name')).toEqual(['蟻', '猫'])
    await expectJapanese('[data-ancestor-only]')
  })
})

describe('in a right-to-left page', () => {
  /** The characters of an element, as they stand from left to right, each with its place. */
  function drawn(element) {
    const walker = document.createTreeWalker(element, NodeFilter.SHOW_TEXT)
    const characters = []
    while (walker.nextNode()) {
      for (const [index, character] of [...walker.currentNode.data].entries()) {
        const range = new Range()
        range.setStart(walker.currentNode, index)
        range.setEnd(walker.currentNode, index + 1)
        characters.push({ character, x: range.getBoundingClientRect().x })
      }
    }
    return characters.sort((a, b) => a.x - b.x)
  }
  const reads = (element) =>
    drawn(element)
      .map(({ character }) => character)
      .join('')
      .trim()
  const sideOf = (cell) => {
    const { x, width } = cell.getBoundingClientRect()
    return drawn(cell)[0].x > x + width / 2 ? 'right' : 'left'
  }

  test('Latin text and negative numbers keep their order, and cells their side', async () => {
    const filterTree = {
      operator: 'and',
      operands: [{ field: 'amount', condition: 'greaterThan', value: -9 }],
    }
    const { cell } = await mountGrid({ data: amounts, allowFiltering: true, filterTree }, { dir: 'rtl' })
    await shown('.wn-filter-term')
    expect(reads(find('.wn-grid-count'))).toBe('3 of 3 rows')
    expect(reads(find('.wn-filter-term'))).toBe('> -9')
    expect([reads(cell(1, 'amount')), sideOf(cell(1, 'amount'))]).toEqual(['-5', 'left'])
    expect([reads(cell(2, 'name')), sideOf(cell(2, 'name'))]).toEqual(['Mamma Mia!', 'right'])
  })

  test('a Latin name in a tree stands beside its toggle', async () => {
    render(
      `<div dir="rtl"><WnTreeGrid :data child-data-key="children" primary-key="id" :height="200" /></div>`,
      { data: amounts },
    )
    await shown('.wn-tree-lead')
    expect(sideOf(find('.wn-tree-lead').parentElement)).toBe('right')
  })
})
