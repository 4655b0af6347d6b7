import { expect, test } from 'vitest'
import { userEvent } from 'vitest/browser'
import { ref } from 'vue'
import { useRemoteVirtual } from 'vue-winnow'
import { arraySource } from 'vue-winnow/sources'
import { frames, render } from '../../../tests/support/browser'
import { animalColumns, button, eventually, focused, keys, numbered } from '../../grids/grid.fixture'
import { box, detailsIn, mountDetails } from './detail.fixture'

const focusedText = () => document.activeElement.textContent

test('Tab goes into a detail and on out of the grid, and Escape and Shift+Tab come back', async () => {
  const { cell } = await mountDetails({}, { keys: [2] })
  await userEvent.click(cell(1, 'name'))
  for (const back of ['{Escape}', '{Shift>}{Tab}{/Shift}']) {
    await keys('{Tab}')
    expect(focusedText()).toBe('close 2')
    await keys(back)
    expect(focused()).toBe('body 1 name')
  }
  await keys('{Tab}{Tab}')
  expect(focusedText()).toBe('after')
})

test('Tab from outside goes to the active cell, past the details before and after it', async () => {
  const content = `<WnGrid :data="[row]" :height="90" />`
  const { cell } = await mountDetails({ height: 600 }, { keys: [1, 3], content })
  cell(1, 'legs').focus()
  for (const [start, way] of [
    ['before', '{Tab}'],
    ['after', '{Shift>}{Tab}{/Shift}'],
  ]) {
    await button(start).click()
    await keys(way)
    await frames()
    expect(document.activeElement).toBe(cell(1, 'legs'))
  }
})

test('a detail with no control takes the focus itself', async () => {
  const { toggle, detail } = await mountDetails({}, { keys: [1], content: 'only text' })
  toggle(0).focus()
  await keys('{Tab}')
  expect(document.activeElement).toBe(detail(0).firstChild)
  await keys('{Tab}')
  expect(focusedText()).toBe('after')
})

test('a detail that holds the focus survives scrolling, and closing it gives the focus to its row', async () => {
  const { grid, row, detail, open } = await mountDetails(
    { data: numbered(100_000) },
    { keys: [3], content: '<input aria-label="Note" />' },
  )
  const input = detail(3).querySelector('input')
  await userEvent.click(input)
  await frames()
  grid.scrollTo(50_000)
  await frames(3)
  expect(row(50_000)).not.toBeNull()
  expect(document.activeElement).toBe(input)
  open.value = []
  await eventually(focused).toMatch(/^body 3 /)
})

test('closing from inside a detail that runs out of view moves no row above it', async () => {
  const { grid, row, open } = await mountDetails(
    { data: numbered(100) },
    { keys: [53], content: '<button @click="close">done</button><div style="height: 600px" />' },
  )
  grid.scrollTo(50)
  await frames(3)
  const top = box(row(52)).top
  await button('done').click()
  await frames(3)
  expect([open.value, box(row(52)).top]).toEqual([[], top])
  expect(focused()).toMatch(/^body 53 /)
})

test('a click into a detail keeps what was typed in an editor', async () => {
  const { cell, detail, texts } = await mountDetails(
    { columns: animalColumns({ editable: true }) },
    { keys: [2], content: '<input aria-label="Note" />' },
  )
  await userEvent.dblClick(cell(0, 'name'))
  await eventually(() => document.activeElement.tagName).toBe('INPUT')
  await keys('{Control>}a{/Control}asp')
  await userEvent.click(detail(1).querySelector('input'))
  await eventually(() => texts('name')[0]).toBe('asp')
  expect(document.activeElement.ariaLabel).toBe('Note')
})

test('a detail keeps the focus while the cache drops its row and loads it again', async () => {
  const grid = ref()
  const source = arraySource(numbered(10_000), { primaryKey: 'id' })
  const { host } = render(
    `<WnGrid ref="grid" :remote primary-key="id" :height="400">
      <WnRowDetail :open="[1]"><button>inside</button></WnRowDetail>
    </WnGrid>`,
    () => ({ grid, remote: useRemoteVirtual(source, { debounce: 0, cacheSize: 100 }) }),
  )
  await button('inside').click()
  await frames()
  const inside = document.activeElement
  for (const index of [5000, 0]) {
    grid.value.scrollTo(index)
    await eventually(() => detailsIn(host).row(index)?.textContent).toContain(`row ${index}`)
    expect(document.activeElement).toBe(inside)
  }
})
