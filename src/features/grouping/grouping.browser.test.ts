import { expect, test } from 'vitest'
import { userEvent } from 'vitest/browser'
import { expectAccessible } from '../../../tests/support/browser'
import { eventually, focused, keys } from '../../grids/grid.fixture'
import { byCity, mountGroups } from './grouping.fixture'

test('groups show their counts and totals, and open by a click', async () => {
  const { lines, nameOf, open, announced } = await mountGroups()
  expect(lines()).toEqual(['+(Blanks) 1 —', '+France 2 30', '+Spain 3 45'])
  await userEvent.click(nameOf('France'))
  expect(lines()).toEqual(['+(Blanks) 1 —', '-France 2 30', 'sail', 'oar', '+Spain 3 45'])
  expect(open.value).toEqual([['France']])
  expect(announced()).toBe('France expanded')
})

test('it is a treegrid, which the arrow keys open and close', async () => {
  const { host, scroller, cell, group, lines, rules } = await mountGroups({}, { by: byCity })
  cell(2, 'name').focus()
  await keys('{ArrowRight}{ArrowDown}{ArrowDown}{Enter}{ArrowDown}{ArrowDown}')
  expect(lines().slice(2)).toEqual(['-Spain 3 45', '+Cádiz 1 40', '-Vigo 2 5', 'rope', 'keel'])
  const place = (row) => [row.ariaLevel, row.ariaPosInSet, row.ariaSetSize, row.ariaRowIndex].join()
  expect([group('Spain'), group('Vigo'), cell(6, 'name').parentElement].map(place)).toEqual([
    '1,3,3,4',
    '2,2,2,6',
    '3,2,2,8',
  ])
  expect(scroller.role).toBe('treegrid')
  await expectAccessible(host)

  await keys('{ArrowLeft}')
  expect(focused()).toBe('body 4 name')
  await keys('{ArrowLeft}{ArrowLeft}{ArrowLeft}')
  expect([focused(), lines().length]).toEqual(['body 2 name', 3])
  await keys('*')
  expect(lines()).toHaveLength(8)
  await eventually(focused).toBe('body 5 name')

  rules.value = []
  await eventually(lines).toEqual(['rope', 'sail', 'mast', 'oar', 'hook', 'keel'])
  expect(scroller.role).toBe('grid')
})
