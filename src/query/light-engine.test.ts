import fc from 'fast-check'
import { beforeEach, expect, it, vi } from 'vitest'
import { afterFirstFrame } from './load-module'
import { options, plainOrder, query, sampleRows } from './messy.fixture'
import { finish } from './work'

let createLightEngine
beforeEach(async () => {
  vi.resetModules()
  ;({ createLightEngine } = await import('./light-engine'))
})

const listed = (order, rows) => Array.from(order ?? rows.keys())

it('gives the right rows without the fast algorithms, also after other queries', () => {
  const rows = sampleRows(200, 2)
  const engine = createLightEngine(rows, options)
  const property = fc.property(query, (given) => {
    expect(listed(finish(engine.order(given)), rows)).toEqual(plainOrder(rows, given))
  })
  fc.assert(property, { seed: 20240415, numRuns: 150 })
})

it('hands a sort that is under way to the fast algorithms when they arrive', async () => {
  let reads = 0
  const count = 20_000
  const rows = Array.from({ length: count }, (_, index) => ({
    get n() {
      reads++
      return (index * 7919) % count
    },
  }))
  const engine = createLightEngine(rows, { columns: [{ field: 'n', dataType: 'number' }] })
  const work = engine.order({ sorting: [{ field: 'n', direction: 'asc' }] })
  expect(work.next().done).toBe(false)
  await new Promise((resolve) => setTimeout(resolve, afterFirstFrame))
  await vi.dynamicImportSettled()
  const order = finish(work)
  expect(reads).toBeLessThan(2 * count)
  expect(Array.from(order, (index) => rows[index].n)).toEqual([...rows.keys()])
})
