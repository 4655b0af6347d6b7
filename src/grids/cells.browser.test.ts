import { describe, expect, onTestFinished, test, vi } from 'vitest'
import { page, userEvent } from 'vitest/browser'
import { expectAccessible, frames } from '../../tests/support/browser'
import { pointIn, usePointer } from '../../tests/support/browser-pointer'
import { animalColumns, animals, button, eventually, keys, mountGrid } from './grid.fixture'

const long = 'A long remark that goes on well past the end of any narrow column'
const tooltip = () => document.querySelector('[role="tooltip"]')
const tipText = () => expect.poll(() => tooltip()?.textContent, { timeout: 5000 })

function addStyles(textContent) {
  const style = Object.assign(document.createElement('style'), { textContent })
  // Before the kit's, which is the harder case.
  document.head.prepend(style)
  onTestFinished(() => style.remove())
}

function textBox(element) {
  const range = document.createRange()
  range.selectNodeContents(element)
  return range.getBoundingClientRect()
}

test('classes follow pending edits, show under pinned cells, and are tinted by selection', async () => {
  addStyles('.late { background: rgb(255, 220, 220); color: rgb(120, 0, 0) }')
  const { cell } = await mountGrid({
    batchEditing: true,
    rowSelection: 'multiple',
    rowClass: ({ legs }) => ({ late: legs > 4 }),
    columns: [
      { field: 'name', pinned: true, cellClass: 'name' },
      { field: 'legs', editable: true, cellClass: (legs, { name }) => [name, `legs-${legs}`] },
    ],
  })
  const row = cell(0, 'name').parentElement
  const tints = new Set()
  // A page stops matching `hover: hover` once any test has used a finger, so the orders screen's test does the hovering.
  const pointAway = () => userEvent.hover(button('after'))
  for (const act of [pointAway, () => userEvent.click(cell(0))]) {
    await act()
    for (const style of [getComputedStyle(row), getComputedStyle(cell(0, 'name'), '::after')]) {
      expect(style).toMatchObject({ backgroundColor: 'rgb(255, 220, 220)', color: 'rgb(120, 0, 0)' })
      tints.add(style.boxShadow)
    }
  }
  expect(tints.size).toBe(2)
  expect(cell(0, 'name')).toHaveClass('wn-grid-cell name')
  cell(0, 'legs').focus()
  await keys('2{Enter}')
  await eventually(() => cell(0, 'legs').className).toBe('wn-grid-cell ant legs-2')
  expect(row).not.toHaveClass('late')
})

test('a class function that throws costs no row', async () => {
  const warn = vi.spyOn(console, 'warn').mockImplementation(() => {})
  onTestFinished(() => warn.mockRestore())
  const year = ({ born }) => `year-${born.slice(0, 4)}`
  const { texts } = await mountGrid({
    rowClass: year,
    columns: [{ field: 'name', cellClass: (_, row) => year(row) }],
  })
  expect(texts('name')).toEqual(['ant', 'bee', 'ape', 'cat'])
  expect(warn.mock.calls.join()).toMatch(/cellClass failed.*rowClass failed/)
})

test.each(['ltr', 'rtl'])('align places headers, cells and summaries, %s', async (dir) => {
  const columns = [
    { field: 'name', align: 'end' },
    { field: 'legs', align: 'start' },
    { field: 'born', align: 'center' },
  ].map((column) => ({ ...column, summaries: ['count'] }))
  const { cell, header } = await mountGrid({ columns }, { dir })
  await eventually(() => cell(0, 'name', 'summary')?.textContent).toContain('4')
  function sideOf(element) {
    const [box, text] = [element, element.firstElementChild ?? element].map((one, inner) =>
      inner ? textBox(one) : one.getBoundingClientRect(),
    )
    const lean = (text.left - box.left - (box.right - text.right)) * (dir === 'rtl' ? -1 : 1)
    return Math.abs(lean) < 2 ? 'center' : lean > 0 ? 'end' : 'start'
  }
  for (const { field, align } of columns)
    expect([header(field), cell(0, field), cell(0, field, 'summary')].map(sideOf)).toEqual([
      align,
      align,
      align,
    ])
})

test('a boolean is a mark with a name, unless its column words it', async () => {
  const { cell, texts, set, host } = await mountGrid({ columns: animalColumns() })
  expect(page.getByRole('img', { name: 'True' }).elements()).toHaveLength(2)
  expect(page.getByRole('img', { name: 'False' }).elements()).toHaveLength(2)
  expect(texts('wild')).toEqual(['True', 'False', 'True', 'False'])
  await expectAccessible(host)
  set({ columns: [{ field: 'wild', formatter: (wild) => (wild ? 'True' : 'Tame') }] })
  await frames()
  expect(cell(0, 'wild').innerHTML).toBe('True')
})

test('rowActivate is a double click or Enter that nothing else used', async () => {
  const onRowActivate = vi.fn()
  const { cell, header } = await mountGrid(
    { onRowActivate, rowSelection: 'multiple' },
    {
      children: `<WnColumn field="name" /><WnColumn field="legs" editable />
        <WnColumn field="born"><template #cell><button>Open</button></template></WnColumn>`,
    },
  )
  for (const element of [header('name'), cell(0), cell(0, 'born').firstElementChild, cell(0, 'legs')])
    await userEvent.dblClick(element)
  await keys('{Escape}')
  cell(1, 'born').focus()
  await keys('{Enter}{Enter}')
  expect(onRowActivate).not.toHaveBeenCalled()
  await userEvent.dblClick(cell(1, 'name'))
  await keys('{ArrowDown}{Enter}')
  expect(
    onRowActivate.mock.calls.map(([{ row, key, originalEvent }]) => [row, key, originalEvent.type]),
  ).toEqual([
    [animals()[1], 2, 'dblclick'],
    [animals()[2], 3, 'keydown'],
  ])
})

describe('the tooltip', () => {
  const mountNotes = () =>
    mountGrid({
      data: [{ id: 1, note: long, short: 'Hi', wrapped: long, quiet: long }],
      columns: [
        { field: 'note', header: `Header: ${long}`, width: 120, editable: true },
        { field: 'short', tooltip: (value, { id }) => `${value} from ${id}` },
        { field: 'wrapped', width: 120, wrap: true },
        { field: 'quiet', width: 120, tooltip: false },
        { field: 'id' },
      ],
    })

  test('shows cut-off text under the mouse, can be hovered, and goes with Escape', async () => {
    const { cell, header, host } = await mountNotes()
    await userEvent.hover(cell(0, 'note'))
    await tipText().toBe(long)
    await eventually(() => tooltip().style.opacity).toBe('1')
    await userEvent.hover(tooltip(), { force: true })
    await expectAccessible(host)
    expect(cell(0, 'note')).toHaveAccessibleDescription(long)
    await userEvent.hover(header('note'))
    await tipText().toBe(`Header: ${long}`)
    await userEvent.hover(cell(0, 'wrapped'))
    await tipText().toBe(long)
    await userEvent.hover(cell(0, 'quiet'))
    await tipText().toBeUndefined()
    await userEvent.hover(cell(0, 'short'))
    await tipText().toBe('Hi from 1')
    await keys('{Escape}')
    expect(tooltip()).toBeNull()
    await userEvent.unhover(host)
  })

  test('follows the keyboard and a tap, and makes way for an editor', async () => {
    const { cell } = await mountNotes()
    cell(0, 'wrapped').focus()
    await keys('{ArrowLeft}')
    await tipText().toBe('Hi from 1')
    await keys('{ArrowLeft}')
    await tipText().toBe(long)
    await keys('{Enter}')
    await eventually(() => document.activeElement.value).toBe(long)
    expect(tooltip()).toBeNull()
    await keys('{Escape}')
    const finger = await usePointer('touch')
    await finger.down(pointIn(cell(0, 'short')))
    await finger.up()
    await tipText().toBe('Hi from 1')
    await eventually(() => tooltip().style.opacity).toBe('1')
    await finger.tap(tooltip())
    await eventually(() => [tooltip(), document.activeElement]).toEqual([null, cell(0, 'short')])
  })
})

describe('a multiple cell', () => {
  const tags = ['urgent', 'fragile', 'gift', 'export', 'cold']
  const data = [{ id: 1, tags }]
  const chipsIn = (cell) => [...cell.querySelectorAll('.wn-chip')]

  test.each(['ltr', 'rtl'])('counts the chips that do not fit, at any width, %s', async (dir) => {
    const { cell, set, host } = await mountGrid({ data }, { dir })
    const counts = []
    for (const width of [90, 200, 500]) {
      set({ columns: [{ field: 'tags', multiple: true, width }] })
      await eventually(() => cell(0, 'tags').offsetWidth).toBe(width)
      await eventually(() => chipsIn(cell(0, 'tags')).map((chip) => chip.textContent)).toEqual(tags)
      const chips = chipsIn(cell(0, 'tags'))
      const box = chips[0].parentElement.getBoundingClientRect()
      const hidden = chips.filter((chip) => chip.getBoundingClientRect().top >= box.bottom)
      const atEnd = document.elementFromPoint(dir === 'rtl' ? box.left + 15 : box.right - 15, box.top + 12)
      expect(atEnd.dataset.rest).toBe(hidden.length ? `+${hidden.length}` : undefined)
      counts.push(hidden.length)
    }
    expect(counts).toEqual([4, 3, 0])
    await expectAccessible(host)
  })

  test('tells all its labels in the tooltip, and shows them all with wrap', async () => {
    const column = {
      field: 'tags',
      multiple: true,
      width: 160,
      options: [{ value: 'gift', label: 'Present' }],
    }
    const { cell, set, host } = await mountGrid({ data, columns: [column] })
    await eventually(() => chipsIn(cell(0, 'tags')).length).toBe(5)
    await userEvent.hover(cell(0, 'tags'))
    await tipText().toBe('urgent, fragile, Present, export, cold')
    set({ rowHeight: 'auto', columns: [{ ...column, wrap: true }] })
    await tipText().toBeUndefined()
    const last = chipsIn(cell(0, 'tags')).at(-1).getBoundingClientRect()
    expect(last.bottom).toBeLessThan(cell(0, 'tags').getBoundingClientRect().bottom)
    await userEvent.unhover(host)
  })
})

test('a page with no font gives the grid a sans-serif, until it sets one', async () => {
  const { style } = document.body
  const { fontFamily } = style
  onTestFinished(() => void (style.fontFamily = fontFamily))
  style.fontFamily = ''
  const browsers = getComputedStyle(document.body).fontFamily
  const { cell, host } = await mountGrid()
  const fontOf = (element) => getComputedStyle(element).fontFamily
  expect([fontOf(cell(0, 'name')), fontOf(host)]).toEqual(['system-ui, sans-serif', browsers])
  style.fontFamily = 'Georgia'
  await eventually(() => fontOf(cell(0, 'name'))).toBe('Georgia')
})
