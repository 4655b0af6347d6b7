import { describe, expect, test } from 'vitest'
import { ref, shallowRef } from 'vue'
import { useRemoteInfinite, useRemotePaging, useRemoteVirtual } from 'vue-winnow'
import { arraySource } from 'vue-winnow/sources'
import { cellsOf, click, expectGone, expectTexts, expectTitles, films, find, mountApp, press } from './app'

const genres = [
  { value: 'thriller', label: 'Thriller' },
  { value: 'horror', label: 'Horror' },
]
const columns = [
  { field: 'title', header: 'Title', dataType: 'string', sortable: true, editable: true, movable: true },
  { field: 'year', header: 'Year', dataType: 'number', resizable: true },
  { field: 'genre', header: 'Genre', options: genres, editable: true },
]
const menuItem = '[role^="menuitem"]'

describe.each([
  ['WnGrid', ''],
  ['WnTreeGrid', 'foreign-key="parent"'],
])('%s', (name, own) => {
  async function mountGrid(attributes = '', children = '', bindings = {}) {
    const data = shallowRef(films())
    const wrapper = await mountApp(
      `<${name} ref="grid" v-model:data="data" :columns primary-key="id" ${own} ${attributes}>${children}</${name}>`,
      { data, columns, ...bindings },
    )
    await expectTexts(cellsOf('title')).toContain('Jaws')
    return { data, grid: wrapper.vm.$refs.grid }
  }

  test('sorts, selects and moves the focus', async () => {
    const selection = ref([])
    await mountGrid('row-selection="multiple" v-model:selection="selection"', '', { selection })
    await click('[role="columnheader"]', 'Title')
    await expectTitles('Alien', 'Heat', 'Jaws')
    await click('[data-section="body"] > [data-type="selection"]')
    await expect.poll(() => selection.value).toEqual([2])
    await click('[data-section="header"] > [data-type="selection"]')
    await expect.poll(() => selection.value.length).toBe(3)

    const cell = await find(cellsOf('title'), 'Alien')
    await cell.trigger('pointerover')
    cell.element.focus()
    await press('ArrowDown')
    await expect.poll(() => document.activeElement.textContent).toBe('Heat')
  })

  test('draws every column, and the first of many rows', async () => {
    const { data, grid } = await mountGrid()
    await expectTexts('[role="columnheader"]').toEqual(['Title', 'Year', 'Genre'])
    data.value = Array.from({ length: 1000 }, (_, id) => ({ id, title: `Film ${id}` }))
    await expectTexts(cellsOf('title')).toContain('Film 9')
    grid.scrollTo(500)
    await expectTexts(cellsOf('title')).toContain('Film 500')
  })

  test('filters in the filter row', async () => {
    await mountGrid('allow-filtering')
    await click('[role="button"]', 'Filter Title')
    await (await find('.wn-filter-row input')).setValue('a')
    await click('button', 'Condition: Contains')
    await click(menuItem, 'Starts with')
    await expectTitles('Alien')
    await click('button', 'Reset')
    await expectTitles('Jaws', 'Alien', 'Heat')
  })

  test('filters and sorts in the Excel-style menu', async () => {
    await mountGrid('allow-filtering filter-mode="excelStyleFilter"')
    await click('button', 'Filter Title')
    await (await find('.wn-excel-value .wn-menu-label', 'Alien')).trigger('click')
    await click('button', 'Apply')
    await expectTitles('Jaws', 'Heat')
    await expectGone('.wn-excel-filter')

    await click('button', 'Filter Title (active)')
    await click(menuItem, 'Sort ascending')
    await expectTitles('Heat', 'Jaws')

    await click('button', 'Filter Year')
    await click(menuItem, 'Filter by condition')
    await click(menuItem, 'Custom filter…')
    await (await find('.wn-excel-filter input[aria-label="Value"]')).setValue('1975')
    await click('button', 'Apply')
    await expectTitles('Jaws')
  })

  test('searches, and filters in the advanced dialog', async () => {
    await mountGrid('allow-search allow-advanced-filtering')
    await (await find('input', 'Search all columns')).setValue('thriller')
    await expectTitles('Jaws', 'Heat')
    await click('button', 'Advanced filter')
    await click('dialog[open] button', 'Add rule')
    await (await find('.wn-advanced-rule input[aria-label="Value"]')).setValue('ea')
    await click('button[aria-label^="Actions for"]')
    await click(menuItem, 'Duplicate')
    await click('button', 'Apply')
    await expectTitles('Heat')
    await expectGone('dialog[open]')
  })

  test('opens the column chooser and the context menu', async () => {
    await mountGrid('allow-column-chooser', '<WnContextMenu />')
    await click('button', 'Columns')
    await click('label', 'Year')
    await expectTexts('[role="columnheader"]').toEqual(['Title', 'Genre'])
    await (await find('label', 'Year')).trigger('keydown', { key: 'Escape' })
    await expectGone('label')

    await (await find('[role="columnheader"]', 'Title')).trigger('contextmenu')
    await click(menuItem, 'Sort descending')
    await expectTitles('Jaws', 'Heat', 'Alien')
    await (await find(cellsOf('title'))).trigger('contextmenu')
    await (await find(menuItem)).trigger('keydown', { key: 'Escape' })
    await expectGone(menuItem)
  })

  test('edits text and a lookup, and saves the batch', async () => {
    const { data } = await mountGrid('batch-editing')
    await (await find(cellsOf('title'), 'Jaws')).trigger('dblclick')
    const input = await find('[data-editing] input')
    await input.setValue('Jaws 2')
    await input.trigger('keydown', { key: 'Enter' })
    await expectTitles('Jaws 2', 'Alien', 'Heat')

    await (await find(cellsOf('genre'))).trigger('dblclick')
    await click('[role="option"]', 'Horror')
    await click('button', 'Save')
    await expect.poll(() => data.value[0]).toMatchObject({ title: 'Jaws 2', genre: 'horror' })
  })

  test('pages, opens a detail and exports', async () => {
    const { grid } = await mountGrid(
      '',
      '<WnPaginator :per-page="2" /><WnRowDetail v-slot="{ row }"><p>{{ row.year }}</p></WnRowDetail>',
    )
    await expectTitles('Jaws', 'Alien')
    await click('button', 'Next page')
    await expectTitles('Heat')
    await click('[aria-label="Row details"]')
    await expectTexts('p').toEqual(['1995'])
    expect((await grid.exportCsv()).size).toBeGreaterThan(50)
  })
})

test('rows are grouped from the bar, and a group is opened and selected', async () => {
  await mountApp('<WnGrid :data primary-key="id" row-selection="multiple"><WnGrouping /></WnGrid>', {
    data: films(),
  })
  await click('button', 'Group by')
  await click('[role="menuitem"]', 'genre')
  await expectTexts('.wn-group-name').toEqual(['genre horror 1 row', 'genre thriller 2 rows'])
  await click('.wn-group-value', 'thriller')
  await click('[role="checkbox"]', 'Select the rows of thriller')
  await expectTexts('[aria-selected="true"] > [data-field="title"]').toEqual(['Jaws', 'Heat'])
})

test('a tree opens a row', async () => {
  const data = films().map((film) => ({ ...film, parent: film.id === 3 ? 1 : null }))
  await mountApp('<WnTreeGrid :data :columns primary-key="id" foreign-key="parent" />', { data, columns })
  await expectTitles('Jaws', 'Alien')
  await click('.wn-tree-toggle')
  await expectTitles('Jaws', 'Heat', 'Alien')
})

test.each(Object.entries({ useRemoteVirtual, useRemoteInfinite, useRemotePaging }))(
  'a grid loads and sorts through %s',
  async (_, useRemote) => {
    await mountApp('<WnGrid :remote :columns primary-key="id" />', () => ({
      remote: useRemote(arraySource(films())),
      columns,
    }))
    await expectTitles('Jaws', 'Alien', 'Heat')
    await click('[role="columnheader"]', 'Title')
    await expectTitles('Alien', 'Heat', 'Jaws')
  },
)
