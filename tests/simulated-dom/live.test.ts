// Mending starts from earlier results. These are the cases in which those no longer hold.
import { flushPromises } from '@vue/test-utils'
import { describe, expect, test, vi } from 'vitest'
import { onMounted, ref } from 'vue'
import { useLiveRows } from 'vue-winnow'
import { cellsOf, expectTexts, mountApp } from './app'

const update = (key, values) => ({ type: 'update', key, values })
const rowsOf = (...prices) => prices.map((price, id) => ({ id, price, shop: 'one', parent: null }))
const pivot = { rows: [{ field: 'shop' }], columns: [], values: [{ field: 'price', summary: 'sum' }] }
const given = 'ref="grid" :data="live.rows" :columns locale="en-US"'
const sorted = `${given} primary-key="id" :sorting="[{ field: 'price', direction: 'asc' }]"`
const grouped = `<WnGrid ${sorted}><WnGrouping :model-value="[{ field: 'shop' }]" /></WnGrid>`

/** Each with the place of a result, and what that shows for the prices 1, 2 and 3 and for 1,000, 2 and 3. */
describe.each([
  ['the order', `<WnGrid ${sorted} />`, cellsOf('id'), ['0', '1', '2'], ['1', '2', '0']],
  [
    'a tree',
    `<WnTreeGrid ${sorted} foreign-key="parent" />`,
    cellsOf('id'),
    ['0', '1', '2'],
    ['1', '2', '0'],
  ],
  ['a summary', `<WnGrid ${sorted} />`, '.wn-grid-summary-value', ['6'], ['1,005']],
  ['a group', grouped, '.wn-group-total-value', ['6'], ['1,005']],
  ['a pivot', `<WnPivotGrid ${given} :pivot />`, '[data-section="bottom"] > :last-child', ['6'], ['1,005']],
])('%s of live rows', (_, template, selector, before, after) => {
  async function mountLive(rows) {
    const live = useLiveRows(rows, { primaryKey: 'id' })
    const columns = [
      { field: 'id', dataType: 'string' },
      { field: 'shop', dataType: 'string' },
      { field: 'price', dataType: 'number', summaries: ['sum'] },
    ]
    const wrapper = await mountApp(template, { live, columns, pivot })
    async function change(...changes) {
      live.apply(changes)
      live.flush()
      await flushPromises()
    }
    // A pivot starts to mend with its third version.
    for (const tick of [1, 2]) {
      await vi.dynamicImportSettled()
      await change(update(2, { tick }))
    }
    await expectTexts(selector).toEqual(before)
    return { live, change, grid: wrapper.vm.$refs.grid }
  }

  test('heeds a refresh that comes together with a change', async () => {
    const { live, change, grid } = await mountLive(rowsOf(1, 2, 3))
    live.rows[0].price = 1000
    grid.refresh()
    await change(update(2, { tick: 3 }))
    await expectTexts(selector).toEqual(after)
  })

  test('follows a row that was changed in place and given as its own update', async () => {
    const { live, change } = await mountLive(rowsOf(1, 2, 3))
    await change(update(0, Object.assign(live.rows[0], { price: 1000 })))
    await expectTexts(selector).toEqual(after)
  })

  test('reads the other rows anew once a change has settled their spelling', async () => {
    const { change } = await mountLive(rowsOf('1.000', 2, 3))
    await change(update(1, { price: '2,0' }))
    await expectTexts(selector).toEqual(after)
  })
})

test('an edit that is saved before the editors have loaded loses no change of the feed', async () => {
  const live = useLiveRows(rowsOf(1, 2), { primaryKey: 'id' })
  await mountApp('<WnGrid ref="grid" v-model:data="live.rows" :columns primary-key="id" />', () => {
    const grid = ref()
    onMounted(() => {
      live.apply([update(0, { price: 10 })])
      grid.value.updateRow(1, { price: 20 })
    })
    return { live, grid, columns: [{ field: 'price', dataType: 'number', editable: true }] }
  })
  await expect.poll(() => live.rows.map(({ price }) => price)).toEqual([10, 20])
})
