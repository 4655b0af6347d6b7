import { expect, test } from 'vitest'
import { page, userEvent } from 'vitest/browser'
import { expectAccessible, frames } from '../../../tests/support/browser'
import { button, dragBy, eventually, keys } from '../../grids/grid.fixture'
import { focusedText, mountGroups, orderColumns } from './groups.fixture'

test.each([
  ['ltr', 1],
  ['rtl', -1],
])("a group's edge shares a change among its resizable columns: %s", async (dir, sign) => {
  const children = [
    { field: 'id', width: 100, resizable: false },
    { field: 'name', width: 100, minWidth: 90 },
    { field: 'city', width: 200 },
  ]
  const { group, header, fields, announced } = await mountGroups(
    { columns: [{ header: 'All', children }] },
    { dir },
  )
  const widths = () => fields().map((field) => header(field).offsetWidth)
  const edge = () => group('All').querySelector('.wn-grid-resizer')
  await dragBy(edge(), sign * 90)
  expect(widths()).toEqual([100, 130, 260])
  await dragBy(edge(), sign * -210)
  expect(widths()).toEqual([100, 90, 90])
  await dragBy(edge(), sign * 50, { beforeRelease: () => keys('{Escape}') })
  expect(widths()).toEqual([100, 90, 90])
  group('All').focus()
  await keys(`{Alt>}{Arrow${sign > 0 ? 'Right' : 'Left'}}{/Alt}`)
  expect(widths()).toEqual([100, 95, 95])
  await eventually(announced).toBe('All is 290 pixels wide')
  await userEvent.dblClick(edge())
  expect(widths()).toEqual([100, 90, expect.toSatisfy((width) => width < 90)])
})

test('dragging moves a whole group, a column within its group, and nothing into another', async () => {
  const { group, header, fields } = await mountGroups()
  const order = () => fields().join(' ')
  await dragBy(group('Money'), -350, {
    beforeRelease: () =>
      expect([group('Customer').dataset.drop, header('tax').dataset.dragging]).toEqual(['before', '']),
  })
  expect(order()).toBe('id net tax name city zip note')
  await dragBy(header('net'), 400)
  expect(order()).toBe('id tax net name city zip note')
  await dragBy(header('note'), -100)
  expect(order()).toBe('id tax net note name city zip')
  await dragBy(group('Address'), -500)
  expect(order()).toBe('id tax net note city zip name')
})

test('keys, the menu and moveColumn keep groups whole too, as does an older saved order', async () => {
  const { group, header, fields, grid, announced } = await mountGroups({
    allowFiltering: true,
    filterMode: 'excelStyleFilter',
  })
  const order = () => fields().join(' ')
  group('Customer').focus()
  await keys('{Shift>}{ArrowRight}{ArrowRight}{/Shift}')
  await eventually(order).toBe('id note net tax name city zip')
  expect(focusedText()).toBe('Customer')
  await eventually(announced).toBe('Customer moved to position 5 of 7')
  header('name').focus()
  await keys('{Shift>}{ArrowRight}{/Shift}{Alt>}{ArrowDown}{/Alt}')
  await eventually(order).toBe('id note net tax city zip name')
  await userEvent.click(button('Move left'))
  await eventually(order).toBe('id note net tax name city zip')
  await eventually(() => document.activeElement).toBe(header('name'))
  await keys('{Alt>}{ArrowDown}{/Alt}')
  await expect.element(button('Move left')).toBeDisabled()
  await keys('{Escape}')

  grid.moveColumn('zip', 0)
  grid.hideColumn('net')
  grid.moveColumn('id', 2)
  expect(grid.getState().columnOrder.join(' ')).toBe('note net tax id name zip city')
  grid.setState({
    ...grid.getState(),
    columns: [],
    columnOrder: ['tax', 'zip', 'id', 'name', 'net', 'city', 'note'],
  })
  await eventually(order).toBe('tax net zip city name id note')
})

test('a new column joins its group where the user has moved that', async () => {
  const { group, fields, set } = await mountGroups()
  group('Customer').focus()
  await keys('{Shift>}{ArrowRight}{ArrowRight}{/Shift}')
  const columns = orderColumns()
  columns[1].children[1].children.splice(1, 0, { field: 'street', width: 100 })
  set({ columns })
  await eventually(() => fields().join(' ')).toBe('id note net tax name city street zip')
  expect(focusedText()).toBe('Customer')
})

test('the chooser shows, hides and pins groups, and leaves out a column with no name', async () => {
  const { fields, groups } = await mountGroups({
    allowColumnChooser: true,
    columns: [...orderColumns(), { width: 60 }],
  })
  const checkbox = (name) => page.getByRole('checkbox', { name, exact: true })
  await userEvent.click(button('Columns'))
  await userEvent.click(checkbox('city'))
  expect(page.getByRole('checkbox').elements()).toHaveLength(10)
  await expect.element(checkbox('Customer')).toBePartiallyChecked()
  await expectAccessible(page.getByRole('dialog').element())
  await userEvent.click(checkbox('Customer'))
  await expect.element(checkbox('city')).toBeChecked()
  await userEvent.click(checkbox('Customer'))
  await userEvent.click(button('Pin Money'))
  expect(fields()).toEqual(['net', 'tax', 'id', 'note', '#1'])
  expect(groups()).toEqual(['0 Money 1+2'])
})

test('the context menu offers what the column and the grid allow, and the focus stays in the grid', async () => {
  const { group, header, fields, set } = await mountGroups({}, { children: '<WnContextMenu />' })
  const item = (name) => page.getByRole('menuitem', { name })
  const labels = () =>
    item(/Pin|Unpin|Hide|Fit|Sort asc/)
      .elements()
      .map((one) => one.textContent.trim())
  async function pick(element, label, offered) {
    await userEvent.click(element, { button: 'right' })
    await eventually(labels).toEqual(offered)
    await userEvent.click(item(label))
    await frames()
  }
  await pick(header('id'), 'Fit', ['Sort ascending', 'Pin column', 'Fit width to content'])
  expect(header('id').offsetWidth).toBeLessThan(100)
  set({ allowColumnChooser: true, columnDefaults: {} })
  await pick(header('tax'), 'Pin column', ['Pin column', 'Hide column'])
  await pick(group('Money'), /^Pin group/, ['Pin group', 'Unpin group', 'Hide group'])
  expect(fields()).toEqual(['net', 'tax', 'id', 'name', 'city', 'zip', 'note'])
  await pick(group('Money'), 'Unpin', ['Unpin group', 'Hide group'])
  expect(focusedText()).toBe('Money')
  await pick(group('Customer'), 'Hide', ['Pin group', 'Hide group'])
  expect(fields()).toEqual(['id', 'note', 'net', 'tax'])
  expect(document.activeElement.role).toBe('columnheader')
  await pick(group('Money'), 'Hide', ['Pin group', 'Hide group'])
  expect(document.activeElement.matches('.wn-grid-cell')).toBe(true)
})
