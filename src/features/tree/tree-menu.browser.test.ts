import { test } from 'vitest'
import { page, userEvent } from 'vitest/browser'
import { flatRows, renderTree } from './tree.fixture'

test('the context menu opens and closes all rows', async () => {
  const { cell, shows } = renderTree(':data foreign-key="parent"', { data: flatRows() }, '<WnContextMenu />')
  await shows('animals plants')
  for (const [name, lines] of [
    ['Expand all', 'animals -mammals --cat --bat -birds plants -oak'],
    ['Collapse all', 'animals plants'],
  ]) {
    await userEvent.click(cell('animals'), { button: 'right' })
    await page.getByRole('menuitem', { name }).click()
    await shows(lines)
  }
})
