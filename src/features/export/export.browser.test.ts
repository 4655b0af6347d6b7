import { expect, onTestFinished, test, vi } from 'vitest'
import { page, userEvent } from 'vitest/browser'
import { animalColumns, button, eventually, keys, mountGrid, numbered } from '../../grids/grid.fixture'

const textOf = async (blob) => new TextDecoder('utf-8', { ignoreBOM: true }).decode(await blob.arrayBuffer())

function parseCsv(text) {
  const rows = [[]]
  for (const [, quoted, bare, end] of text.matchAll(/(?:"((?:[^"]|"")*)"|([^,\r]*))(,|\r\n)/g)) {
    rows.at(-1).push(bare ?? quoted.replaceAll('""', '"'))
    if (end !== ',') rows.push([])
  }
  return rows.slice(0, -1)
}

test('writes the visible columns of the filtered, sorted rows', async () => {
  const { grid } = await mountGrid({ columns: animalColumns() })
  grid.filter('name', 'a')
  grid.sort('legs')
  grid.hideColumn('wild')
  expect(await textOf(await grid.exportCsv({ bom: false }))).toBe(
    'Name,Legs,Born\r\nape,2,2023-01-02\r\ncat,4,\r\nant,6,2024-04-14\r\n',
  )
})

test('formulas stay text as a cell, a label and a header, and a negative number stays a number', async () => {
  const columns = [
    { field: 'a', header: '=1+1' },
    { field: 'b', formatter: () => '=1+1' },
    { field: 'c' },
    { field: 'd', dataType: 'number' },
  ]
  const { grid } = await mountGrid({ columns, data: [{ id: 1, a: '=1+1', b: 'x', c: -5, d: '-2+3' }] })
  vi.spyOn(console, 'warn').mockImplementationOnce(() => {})
  for (const formatted of [false, true]) {
    expect(parseCsv(await textOf(await grid.exportCsv({ bom: false, formatted })))).toEqual([
      ["'=1+1", 'b', 'c', 'd'],
      ["'=1+1", "'=1+1", '-5', "'-2+3"],
    ])
  }
})

test('is UTF-8 with a byte-order mark, and parses back unchanged', async () => {
  const names = ['Größe', '日本', 'a, "b"\nc']
  const { grid } = await mountGrid({
    columns: [{ field: 'name' }],
    data: names.map((name, id) => ({ id, name })),
  })
  const blob = await grid.exportCsv()
  expect([...new Uint8Array(await blob.arrayBuffer()).slice(0, 3)]).toEqual([0xef, 0xbb, 0xbf])
  expect(parseCsv(await blob.text()).flat()).toEqual(['name', ...names])
})

test('numbers keep every digit, with the decimal sign that suits the separator', async () => {
  const { grid } = await mountGrid({
    locale: 'de',
    columns: [{ field: 'n', dataType: 'currency' }],
    data: [{ id: 1, n: 1234.56789 }],
  })
  expect(await textOf(await grid.exportCsv({ bom: false }))).toBe('n\r\n1234.56789\r\n')
  expect(await textOf(await grid.exportCsv({ bom: false, separator: ';' }))).toBe('n\r\n1234,56789\r\n')
})

test('reports progress, and can be cancelled', async () => {
  const { grid } = await mountGrid({ data: numbered(20_000) })
  const controller = new AbortController()
  const seen = []
  const onProgress = (written, total) => seen.push([written, total]) === 2 && controller.abort()
  await expect(grid.exportCsv({ signal: controller.signal, onProgress })).rejects.toMatchObject({
    name: 'AbortError',
  })
  expect(seen).toEqual([
    [5000, 20_000],
    [10_000, 20_000],
  ])
})

test('the toolbar downloads a file of that name', async () => {
  const click = vi.spyOn(HTMLAnchorElement.prototype, 'click').mockImplementation(() => {})
  onTestFinished(() => click.mockRestore())
  await mountGrid({ allowExport: 'animals.csv' })
  await button('Export CSV').click()
  await eventually(() => click.mock.contexts[0]?.download).toBe('animals.csv')
})

test('Ctrl+C copies the cell, or the selected rows with tabs', async () => {
  const { cell, grid, host, announced } = await mountGrid({
    columns: animalColumns(),
    rowSelection: 'multiple',
  })
  const box = host.appendChild(document.createElement('textarea'))
  async function copyFrom(element) {
    const before = host.querySelector('.wn-grid > [role="status"]').textContent
    await userEvent.click(element)
    await keys('{Control>}c{/Control}')
    await eventually(() => host.querySelector('.wn-grid > [role="status"]').textContent).not.toBe(before)
    box.value = ''
    await userEvent.click(box)
    await keys('{Control>}v{/Control}')
    return box.value
  }
  grid.selectRows([3, 1])
  expect(await copyFrom(cell(1, 'name'))).toBe('bee')
  expect(await copyFrom(cell(0, 'name'))).toBe('ant\t6\tTRUE\t2024-04-14\nape\t2\tTRUE\t2023-01-02')
  expect(announced()).toBe('Copied')
})

test('the context menu copies labels, with or without headers, and exports', async () => {
  const write = vi.spyOn(navigator.clipboard, 'writeText').mockResolvedValue()
  const click = vi.spyOn(HTMLAnchorElement.prototype, 'click').mockImplementation(() => {})
  onTestFinished(() => [write, click].forEach((spy) => spy.mockRestore()))
  const columns = [
    { field: 'name' },
    { field: 'legs', options: [{ value: 6, label: 'Six' }] },
    { header: 'Do' },
  ]
  const { cell } = await mountGrid({ columns, allowExport: true }, { children: '<WnContextMenu />' })
  async function choose(field, name) {
    await userEvent.click(cell(1, field), { button: 'right' })
    await page.getByRole('menuitem', { name }).click()
  }
  await choose('legs', /^Copy(?! with)/)
  await eventually(() => write.mock.lastCall).toEqual(['Six'])
  await choose('#1', 'Copy with headers')
  await eventually(() => write.mock.lastCall).toEqual(['name\tlegs\r\nbee\tSix'])
  await choose('name', 'Export CSV')
  await eventually(() => click.mock.contexts[0]?.download).toBe('export.csv')
})
