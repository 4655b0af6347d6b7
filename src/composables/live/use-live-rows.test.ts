import fc from 'fast-check'
import { afterEach, expect, test, vi } from 'vitest'
import { nextTick, ref, shallowRef, watch } from 'vue'
import { useLiveRows } from 'vue-winnow'
import { deltaBetween, liveVersions } from '../../query/live/delta'
import { options, plainOrder, query, sampleRows } from '../../query/messy.fixture'
import { finish } from '../../query/work'

afterEach(() => vi.useRealTimers())

const numbered = (count) => Array.from({ length: count }, (_, id) => ({ id, size: (id * 37) % 101 }))
const update = (key, values) => ({ type: 'update', key, values })
const add = (row, parent = undefined) => ({ type: 'add', key: row.id, row, parent })
const remove = (key) => ({ type: 'delete', key })
const byId = { primaryKey: 'id' }
const engineOf = (live, settings, before = undefined) =>
  liveVersions.get(live.rows).engine(live.rows, settings, before)

test('any run of changes ends with the rows, the order and the total of a fresh query', () => {
  const pool = sampleRows(200, 7)
  const step = fc.tuple(fc.constantFrom('add', 'update', 'update', 'delete', 'rekey'), fc.nat(), fc.nat(199))
  const frame = fc.tuple(fc.array(step, { maxLength: 25 }), fc.boolean())
  fc.assert(
    fc.property(
      query,
      fc.nat(70),
      fc.array(frame, { minLength: 1, maxLength: 8 }),
      (asked, count, frames) => {
        const plain = pool.slice(0, count).map((row, id) => ({ ...row, id }))
        const live = useLiveRows(plain, byId)
        const freed = []
        let nextKey = count
        let engine = engineOf(live, options)
        engine.run(asked, { sync: true })
        for (const [steps, isSkipped] of frames) {
          for (const [kind, pick, from] of steps) {
            const at = pick % plain.length
            const newKey = () => (pick % 2 && freed.length ? freed.pop() : `key ${nextKey++}`)
            if (kind === 'add' || !plain.length) {
              plain.push({ ...pool[from], id: newKey() })
              live.apply([add(plain.at(-1))])
            } else if (kind === 'delete') {
              freed.push(plain.splice(at, 1)[0].id)
              live.apply([remove(freed.at(-1))])
            } else {
              const values = kind === 'rekey' ? { id: newKey() } : pool[from]
              live.apply([update(plain[at].id, values)])
              plain[at] = { ...plain[at], ...values }
            }
          }
          live.flush()
          expect(live.rows).toEqual(plain)
          const { indexOf } = liveVersions.get(live.rows)
          if (steps.length) expect(plain.map(({ id }) => indexOf(id))).toEqual([...plain.keys()])
          // A grid that is at work misses some versions.
          if (isSkipped) continue
          engine = engineOf(live, options, engine)
          const { order, total } = engine.run(asked, { sync: true }).result
          const expected = plainOrder(plain, asked)
          expect([[...(order ?? plain.keys())], total]).toEqual([expected, expected.length])
        }
      },
    ),
    { seed: 22, numRuns: 250 },
  )
})

test('only the changed rows are read, and the order is the same array when none has moved', () => {
  let reads = 0
  const columns = [
    { field: 'size', dataType: 'number', spelling: false, value: (row) => (reads++, row.size) },
  ]
  const settings = { columns }
  const filter = { operator: 'and', operands: [{ field: 'size', condition: 'greaterThan', value: 5 }] }
  const asked = { filter, sorting: [{ field: 'size', direction: 'desc' }] }
  const live = useLiveRows(numbered(20_000), byId)
  let engine = engineOf(live, settings)
  finish(engine.order(asked))
  function orderAfter(changes) {
    live.apply(changes)
    live.flush()
    reads = 0
    return finish((engine = engineOf(live, settings, engine)).order(asked))
  }
  const order = orderAfter([update(900, { size: 500 }), remove(3), add({ id: -1, size: 400 })])
  expect([live.rows[order[0]].id, live.rows[order[1]].id]).toEqual([900, -1])
  expect(reads).toBeLessThan(300)
  expect(orderAfter([update(7, { note: 'new' })])).toBe(order)
})

test('a relative date is worked out anew once it means another day', () => {
  vi.useFakeTimers({ now: new Date(2024, 4, 1, 23) })
  const settings = { columns: [{ field: 'day', dataType: 'date' }] }
  const asked = { filter: { operator: 'and', operands: [{ field: 'day', condition: 'today' }] } }
  const live = useLiveRows(
    ['2024-05-01', '2024-05-02'].map((day, id) => ({ id, day })),
    byId,
  )
  const engine = engineOf(live, settings)
  expect([...finish(engine.order(asked))]).toEqual([0])
  vi.setSystemTime(new Date(2024, 4, 2, 1))
  live.apply([add({ id: 2, day: null })])
  live.flush()
  expect([...finish(engineOf(live, settings, engine).order(asked))]).toEqual([1])
})

test('changes are merged once, without frames too, and leave the given rows as they were', async () => {
  vi.useFakeTimers()
  const given = Object.freeze(numbered(3).map(Object.freeze))
  const live = useLiveRows(given, byId)
  const seen = []
  watch(
    () => live.rows,
    (rows) => seen.push(rows),
    { flush: 'sync' },
  )
  live.apply([update(1, { size: 1, 'place.city': 'Vigo' })])
  live.apply([update(1, { size: 2 }), remove(0)])
  expect(seen).toEqual([])
  vi.advanceTimersByTime(200)
  expect(seen).toEqual([[{ id: 1, size: 2, place: { city: 'Vigo' } }, given[2]]])
  expect(seen[0][1]).toBe(given[2])
})

test('an updated row keeps its getters and its class', () => {
  class Lot {
    id = 1
    size = 1
  }
  const withGetter = {
    id: 2,
    size: 1,
    get double() {
      return this.size * 2
    },
  }
  const live = useLiveRows([new Lot(), withGetter], byId)
  live.apply([update(1, { size: 5 }), update(2, { size: 5 })])
  live.flush()
  expect([live.rows[0] instanceof Lot, live.rows[1].double]).toEqual([true, 10])
})

test('a bad change is named, and the others are made', () => {
  const live = useLiveRows(numbered(2), byId)
  const cases = [
    [update('1', {}), 'Change 0 was left out. No row has the key "1".'],
    [remove(9), 'No row has the key 9'],
    [add({ id: 1 }), 'Duplicate key 1'],
    [update(0, { id: 1 }), 'Duplicate key 1'],
    [add({}), 'no value for the primary key "id"'],
    [{ type: 'upsert', key: 1 }, 'not "upsert"'],
    [{ type: 'update', key: 1 }, 'needs `values`'],
    [{ type: 'delete' }, 'needs the `key`'],
    [null, 'must be an object'],
  ]
  for (const [change, message] of cases) expect(() => live.apply([change])).toThrow(message)
  expect(() => live.apply([remove(0), remove(0), remove(5), update(1, { size: 0 })])).toThrow(
    /Change 1 .* 2 of the 4/,
  )
  live.flush()
  expect(live.rows).toEqual([{ id: 1, size: 0 }])
  expect(() => live.apply(remove(1))).toThrow('takes an array')
  expect(() => useLiveRows([], {})).toThrow('needs a `primaryKey`')
  expect(() => useLiveRows({}, byId)).toThrow('must be an array')
  expect(() => useLiveRows([{ id: 1 }, { id: 1 }], byId).apply([])).toThrow('Duplicate key 1')
})

test('keys may have several fields, and a new source starts again', async () => {
  const source = shallowRef()
  const live = useLiveRows(source, { primaryKey: ['order', 'line'] })
  expect(live.rows).toEqual([])
  live.apply([add({ order: 1, line: 1 })])
  source.value = [{ order: 7, line: 2, size: 0 }]
  await nextTick()
  live.apply([update('[7,2]', { size: 1 })])
  live.flush()
  expect(live.rows).toEqual([{ order: 7, line: 2, size: 1 }])
})

test('edits that come back through a deep ref lose no change that waits', () => {
  const source = ref(numbered(2))
  const live = useLiveRows(source, byId)
  const edited = [live.rows[0], { id: 1, size: 20 }]
  liveVersions.get(live.rows).noteEdits(edited, [update(1, { size: 20 })])
  live.apply([update(0, { size: 10 })])
  source.value = edited
  expect(live.rows.map(({ size }) => size)).toEqual([10, 20])
})

test('a long stream forgets its oldest changes, and the keys outlast much coming and going', () => {
  const live = useLiveRows([], byId)
  const versions = []
  for (let start = 0; start < 40_000; start += 1000) {
    const fresh = numbered(1000).map(({ id }) => add({ id: `row ${start + id}` }))
    live.apply([...fresh, ...live.rows.slice(0, 950).map(({ id }) => remove(id))])
    live.flush()
    versions.push(live.rows)
  }
  expect(live.rows.map(({ id }) => liveVersions.get(live.rows).indexOf(id))).toEqual([...live.rows.keys()])
  expect(deltaBetween(versions[0], live.rows)).toBeUndefined()
  expect(deltaBetween(versions.at(-3), live.rows).removed).toHaveLength(1900)
  expect(deltaBetween(live.rows, versions.at(-3))).toBeUndefined()
})

test('nested rows take changes at any depth', () => {
  const other = { id: 9 }
  const live = useLiveRows([{ id: 1, kids: [{ id: 2, kids: [{ id: 3 }] }, { id: 4 }] }, other], {
    ...byId,
    childDataKey: 'kids',
  })
  live.apply([
    update(3, { size: 1 }),
    add({ id: 5, kids: [{ id: 6 }] }, 4),
    update(6, { size: 2 }),
    remove(2),
  ])
  expect(() => live.apply([update(3, {})])).toThrow('No row has the key 3')
  expect(() => live.apply([add({ id: 6 })])).toThrow('Duplicate key 6')
  expect(() => live.apply([add({ id: 7 }, 8)])).toThrow('No row has the key 8')
  live.flush()
  expect(live.rows).toEqual([
    { id: 1, kids: [{ id: 4, kids: [{ id: 5, kids: [{ id: 6, size: 2 }] }] }] },
    other,
  ])
})
