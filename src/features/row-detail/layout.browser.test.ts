import { expect, test } from 'vitest'
import { userEvent } from 'vitest/browser'
import { ref } from 'vue'
import { frames } from '../../../tests/support/browser'
import { animalColumns, eventually, keys, numbered } from '../../grids/grid.fixture'
import { box, mountDetails } from './detail.fixture'

const million = numbered(1e6)

async function mountSized(data, open = []) {
  const height = ref(100)
  const content = `<div :style="{ height: height + 'px' }" />`
  return { ...(await mountDetails({ data }, { content, keys: open, bindings: { height } })), height }
}

test.each([
  ['top', '{ArrowDown}{ArrowDown}', 2],
  ['middle', '{PageDown}{PageDown}{PageDown}', 27],
  ['very end', '{Control>}{ArrowDown}{/Control}{ArrowDown}', 999_999],
])('the rows above hold still at the %s, after keys have scrolled there', async (_, way, index) => {
  const { toggle, row, detail, height } = await mountSized(million)
  toggle(0).focus()
  await keys(way)
  await frames(3)
  expect(document.activeElement).toBe(toggle(index))
  const top = box(row(index - 1)).top
  const steps = [
    [() => keys('{Enter}'), 133],
    [() => (height.value = 900), 933],
    [() => (height.value = 40), 73],
    [() => keys(' '), undefined],
  ]
  for (const [step, expected] of steps) {
    await step()
    await frames(4)
    expect(detail(index)?.offsetHeight).toBe(expected)
    expect(box(row(index - 1)).top).toBeCloseTo(top, 0)
  }
})

test.each([500_000, 999_999])('row %i holds still when it opens after a scrollTo', async (index) => {
  const { grid, row, open, detail } = await mountSized(million)
  grid.scrollTo(index, { align: 'end' })
  await frames(3)
  const top = box(row(index)).top
  open.value = [index]
  await frames(4)
  expect(box(row(index)).top).toBeCloseTo(top, 0)
  expect(box(detail(index)).top).toBeCloseTo(box(row(index)).bottom, 0)
})

test('a detail that keys have scrolled to grows downwards', async () => {
  const { toggle, row, height } = await mountSized(numbered(100), [99])
  toggle(0).focus()
  await keys('{Control>}{ArrowDown}{/Control}{ArrowDown}')
  await frames(3)
  const top = box(row(98)).top
  height.value = 250
  await frames(4)
  expect(box(row(98)).top).toBeCloseTo(top, 0)
})

test('a detail taller than the viewport scrolls through to the next row', async () => {
  const { scroller, row, detail, height } = await mountSized(numbered(100), [1])
  height.value = 2000
  await frames(4)
  await userEvent.wheel(scroller, { delta: { y: 1900 } })
  await eventually(() => row(2) && box(row(2)).top < box(scroller).bottom).toBe(true)
  expect(box(row(2)).top).toBeCloseTo(box(detail(1)).bottom, 0)
})

test.each(['ltr', 'rtl'])('a detail fills the viewport while the columns scroll, in %s', async (dir) => {
  const { scroller, detail } = await mountDetails(
    { columns: animalColumns({ width: 600 }) },
    { keys: [1], dir },
  )
  for (const distance of [0, 700, 5000]) {
    scroller.scrollLeft = dir === 'rtl' ? -distance : distance
    await frames()
    const { left, width } = box(detail(0).firstChild)
    expect([left, width]).toEqual([box(scroller).left + scroller.clientLeft, scroller.clientWidth])
  }
  expect(Math.abs(scroller.scrollLeft)).toBeGreaterThan(1400)
})
