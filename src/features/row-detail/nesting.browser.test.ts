import { expect, test, vi } from 'vitest'
import { userEvent } from 'vitest/browser'
import { onErrorCaptured, ref } from 'vue'
import { expectAccessible, frames } from '../../../tests/support/browser'
import {
  animalColumns,
  button,
  eventually,
  gridIn,
  keys,
  mountGrid,
  numbered,
} from '../../grids/grid.fixture'
import { detailsIn, mountDetails } from './detail.fixture'

test('a nested grid has its own columns, pages, selection, edits, details and looks', async () => {
  const parts = ref(numbered(5))
  const onCellClick = vi.fn()
  const { host, grid, detail, row, open, toggle } = await mountDetails(
    {
      columns: animalColumns({ editable: true }),
      rowSelection: 'multiple',
      selection: [1],
      height: 700,
      onCellClick,
    },
    {
      keys: [1],
      bindings: { parts },
      content: `<WnGrid v-model:data="parts" primary-key="id" row-selection="multiple" :height="330" aria-label="Parts">
        <WnColumn field="name" header="Part" editable />
        <WnPaginator :per-page="2" />
        <WnRowDetail v-slot="{ row: part }"><button>{{ part.name }} of {{ row.name }}</button></WnRowDetail>
      </WnGrid>`,
    },
  )
  const inner = gridIn(detail(0))
  const background = (element) => getComputedStyle(element).backgroundColor
  expect(gridIn(host).fields()).toEqual(['name', 'legs', 'wild', 'born', 'name'])
  await userEvent.hover(row(0))
  expect(background(inner.cell(0, 'name').parentElement)).toBe(background(row(2)))

  await button('Next page').click()
  await userEvent.click(inner.cell(1))
  await keys('{ArrowRight}{Enter}{Tab}')
  expect(document.activeElement.textContent).toBe('row 3 of ant')
  await expectAccessible()
  await keys('{Escape}{ArrowRight}{Enter}')
  await eventually(() => document.activeElement.tagName).toBe('INPUT')
  await keys('{Escape}{Enter}')
  await eventually(() => document.activeElement.tagName).toBe('INPUT')
  await keys('{Control>}a{/Control}wing{Enter}')
  await eventually(inner.selected).toEqual(['wing'])
  expect([grid.getState().selection, open.value, onCellClick.mock.calls]).toEqual([[1], [1], []])
  expect(row(3).textContent).toContain('cat')

  await keys('{Escape}')
  expect(document.activeElement.parentElement).toBe(toggle(0).parentElement)
})

test.each([
  ['detail', (content) => `<WnRowDetail :open="[1]">${content}</WnRowDetail>`],
  [
    'cell',
    (content) =>
      `<WnColumn field="id"><template #cell="{ index }"><template v-if="!index">${content}</template></template></WnColumn>`,
  ],
])('what stands in a %s does not attach itself to the grid', async (place, wrap) => {
  // Vue warns of a component whose setup has thrown.
  vi.spyOn(console, 'warn').mockImplementation(() => {})
  const errors = []
  const Boundary = {
    setup(_, { slots }) {
      onErrorCaptured(({ message }) => (errors.push(message), false))
      return () => slots.default()
    },
  }
  const content = `<component :is="Boundary">
    <WnPaginator :per-page="1" :total-records="9" /><WnColumn field="legs" /><WnRowDetail :open="[2]" />
  </component>`
  const { host, fields, texts } = await mountGrid(
    {},
    { children: `<WnColumn field="name" />${wrap(content)}`, bindings: { Boundary } },
  )
  await frames()
  expect(errors).toContain('The WnColumn "legs" must be inside a WnGrid or a WnTreeGrid.')
  expect(errors).toContain('WnRowDetail must be a child of a grid.')
  expect(fields()).toEqual(place === 'cell' ? ['name', 'id'] : ['name'])
  expect(texts('name')).toHaveLength(4)
  expect(detailsIn(host).detail(1)).toBeNull()
})
