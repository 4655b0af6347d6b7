import { expect, test } from 'vitest'
import { page, userEvent } from 'vitest/browser'
import { animals, eventually, keys } from '../../grids/grid.fixture'
import { mountEditing } from './editing.fixture'

const children = '<WnContextMenu /><WnRowDetail v-slot="{ row }">About {{ row.name }}</WnRowDetail>'
const item = (name) => page.getByRole('menuitem', { name })

async function openOn(cell) {
  await userEvent.click(cell, { button: 'right' })
  await expect.element(page.getByRole('menu')).toBeVisible()
}
async function choose(cell, name) {
  await openOn(cell)
  await item(name).click()
}

test('the context menu edits, deletes, undoes, pins and opens details', async () => {
  const { grid, cell, editor, texts, host } = await mountEditing(
    animals(),
    [{ field: 'name', editable: ({ id }) => id !== 2 }],
    { batchEditing: true, allowDeleting: true, rowSelection: 'multiple', pinnedRows: {} },
    { children },
  )
  const pending = () => grid.pendingChanges().map(({ type, key }) => `${type} ${key}`)
  await choose(cell(0, 'name'), 'Edit cell')
  await eventually(() => document.activeElement === editor()).toBe(true)
  await keys('elk{Enter}')
  grid.selectRows([3, 4])
  await openOn(cell(1, 'name'))
  await expect.element(item('Edit cell')).toBeDisabled()
  await item('Delete row').click()
  await choose(cell(2, 'name'), 'Delete selected rows')
  await eventually(pending).toEqual(['update 1', 'delete 2', 'delete 3', 'delete 4'])
  await choose(cell(0, 'name'), 'Undo')
  await eventually(pending).toEqual(['update 1', 'delete 2'])

  await choose(cell(3, 'name'), 'Pin to top')
  await eventually(() => texts('name', 'top')).toEqual(['cat'])
  await choose(cell(0, 'name', 'top'), 'Unpin row')
  await eventually(() => texts('name', 'top')).toEqual([])
  await choose(cell(2, 'name'), 'Show details')
  await eventually(() => host.textContent).toContain('About ape')
})

test('it offers nothing that the grid does not allow', async () => {
  const { cell } = await mountEditing(animals(), [{ field: 'name', editable: false }], {}, { children })
  await openOn(cell(0, 'name'))
  await expect.element(item('Show details')).toBeVisible()
  expect(item(/Edit|Add row|Delete|Undo|Pin to/).elements()).toEqual([])
})
