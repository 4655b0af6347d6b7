import { userEvent } from 'vitest/browser'
import { frames } from '../../../tests/support/browser'
import { keys, loaded, mountGrid } from '../../grids/grid.fixture'

/** A grid whose columns, given by field or in full, can all be edited. */
export async function mountEditing(data, columns, props = {}, options = undefined) {
  const committed = []
  const mounted = await mountGrid(
    {
      data,
      columns: columns.map((column) => ({
        editable: true,
        ...(typeof column === 'string' ? { field: column } : column),
      })),
      onCommitted: (changes) => committed.push(...changes),
      ...props,
    },
    options,
  )
  await loaded()
  return {
    ...mounted,
    committed,
    rows: () => mounted.given.value.data,
    editor: () => mounted.host.querySelector('.wn-grid-editor-input'),
    async type(index, field, text) {
      await userEvent.click(mounted.cell(index, field))
      await keys(text)
      await frames()
    },
  }
}
