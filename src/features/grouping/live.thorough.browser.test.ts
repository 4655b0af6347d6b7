import { expect, onTestFinished, test } from 'vitest'
import { effectScope, ref } from 'vue'
import { useLiveRows } from 'vue-winnow'
import { frames, render } from '../../../tests/support/browser'
import { loadMending } from '../../query/aggregate/catch-up'
import { eventually } from '../../grids/grid.fixture'
import { byCity, byCountry, groupsIn, manySales, saleColumns, sales } from './grouping.fixture'

async function mountLive(data, template, bindings = {}) {
  const scope = effectScope()
  onTestFinished(() => scope.stop())
  const live = scope.run(() => useLiveRows(data, { primaryKey: 'id' }))
  const grid = ref()
  const { host } = render(template, () => ({ live, grid, ...bindings }))
  const scroller = host.querySelector('.wn-grid-scroller')
  await eventually(() => scroller.ariaBusy).toBe('false')
  await loadMending()
  const texts = (selector) => [...host.querySelectorAll(selector)].map((one) => one.textContent.trim())
  return { live, grid: grid.value, scroller, texts, ...groupsIn(host) }
}

const grouped = `
  <WnGrid ref="grid" :data="live.rows" :columns primary-key="id" :height="500" locale="en-US" row-selection="multiple">
    <WnGrouping v-model="rules" v-model:open="open" />
  </WnGrid>`
const summary = '.wn-grid-summary-value'
const update = (key, values) => ({ type: 'update', key, values })

test('groups and summaries follow live rows, and open groups stay open', async () => {
  const columns = saleColumns({ price: { summaries: ['sum', 'min'] } })
  const bindings = { columns, rules: ref(byCountry), open: ref([['Spain']]) }
  const { live, grid, lines, texts } = await mountLive(sales(), grouped, bindings)
  grid.sort('price')
  grid.filter('price', 100, 'lessThan')
  await eventually(lines).toEqual(['+France 2 30 5', '-Spain 3 45 -5', 'keel', 'rope', 'mast'])
  await eventually(() => texts(summary)).toEqual(['75', '-5'])

  live.apply([update(6, { price: 200 }), update(2, { country: 'Spain' }), { type: 'delete', key: 4 }])
  await eventually(lines).toEqual(['-Spain 3 75 10', 'rope', 'sail', 'mast'])
  await eventually(() => texts(summary)).toEqual(['75', '10'])

  live.apply([
    { type: 'add', row: { id: 7, name: 'net', country: 'Chile', price: 1 } },
    update(1, { price: 30 }),
  ])
  await eventually(lines).toEqual(['+Chile 1 1 1', '-Spain 3 95 25', 'sail', 'rope', 'mast'])
  await eventually(() => texts(summary)).toEqual(['96', '1'])
})

/** Changes some prices in every frame, until the test ends or the result is called. */
function stream(live, ids) {
  let [price, isOn] = [1, true]
  void (async () => {
    for (; isOn; await frames(1)) live.apply(ids.map((id) => update(id, { price: (price = 3 - price) })))
  })()
  const stop = () => void (isOn = false)
  onTestFinished(stop)
  return stop
}

test('a stream keeps the place, never looks busy, and starves neither a new grouping nor a checkbox', async () => {
  const rules = ref(byCountry)
  const bindings = { columns: saleColumns(), rules, open: ref([['C000001']]) }
  const { live, grid, scroller, lines, texts, checkbox } = await mountLive(
    manySales(3, 20_000),
    grouped,
    bindings,
  )
  await eventually(() => texts(summary)).toEqual(['60,000'])
  scroller.scrollTop = 40_000
  await frames(3)
  const place = () => [scroller.scrollTop, lines().at(-1), scroller.ariaBusy]
  const before = place()
  const stop = stream(live, [5, 20_005, 40_005])
  for (let frame = 0; frame < 10; frame++, await frames(1)) expect(place()).toEqual(before)

  rules.value = byCity
  await eventually(() => lines().length).toBe(5)
  grid.selectRows([59_999])
  await eventually(() => checkbox('C000002').ariaChecked).toBe('mixed')
  stop()
  live.apply([5, 20_005, 40_005].map((id) => update(id, { price: 11 })))
  await eventually(() => lines().slice(1, 4)).toEqual([
    '-C000001 20,000 20,010',
    '+East 10,000 10,010',
    '+West 10,000 10,000',
  ])
  await eventually(() => texts(summary)).toEqual(['60,030'])
})

test('a stream keeps the place in a pivot, and does not starve a new arrangement', async () => {
  const values = [{ field: 'price', summary: 'max' }]
  const pivot = ref({ rows: byCountry, columns: [], values })
  const { live, scroller, texts } = await mountLive(
    manySales(200, 300),
    '<WnPivotGrid :data="live.rows" :columns :pivot :height="400" hide-areas locale="en-US" />',
    { columns: saleColumns(), pivot },
  )
  const total = () => texts('[data-section="bottom"] > *').slice(1)
  scroller.scrollTop = 2000
  const stop = stream(live, [5, 50_000, 59_999])
  await eventually(total).toEqual(['2'])
  for (let frame = 0; frame < 10; frame++, await frames(1))
    expect([scroller.scrollTop, scroller.ariaBusy]).toEqual([2000, 'false'])

  pivot.value = { rows: byCountry, columns: [{ field: 'city' }], values }
  await eventually(() => total().length).toBe(3)
  stop()
  live.apply([update(5, { price: 9 }), update(50_000, { price: 1 }), update(59_999, { price: 1 })])
  await eventually(total).toEqual(['9', '1', '9'])
})
