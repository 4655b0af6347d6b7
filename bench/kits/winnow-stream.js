import { h } from 'vue'
import { WnGrouping } from 'vue-winnow'
import { priceFeed } from '../page/feed.js'
import { groupCells, rowCells } from '../page/group-line.js'
import { readScreen } from '../page/screen.js'
import groups from './winnow-groups.js'
import { liveKit } from './winnow-live-parts.js'

const perSecond = 10_000
const grouping = { modelValue: [{ field: 'country' }], openLevels: 1 }
const { kit, rows, apply } = liveKit({
  props: { sorting: [{ field: 'price', direction: 'asc' }] },
  summaries: { quantity: ['average'], price: ['sum'] },
  children: () => h(WnGrouping, grouping),
})
const pause = (milliseconds) => new Promise((resolve) => setTimeout(resolve, milliseconds))
const grandTotal = () => document.querySelector('[data-section=summary] [data-field=price]').textContent

/** Sends what is due by the clock, so that a page which falls behind gets more at a time. */
async function send(next, seconds) {
  const start = performance.now()
  let [sent, shown, shownAt, stall] = [0, grandTotal(), start, 0]
  while (sent < seconds * perSecond) {
    await pause(5)
    const now = performance.now()
    const due = Math.floor(Math.min(seconds, (now - start) / 1000) * perSecond)
    apply(next(due - sent))
    sent = due
    stall = Math.max(stall, now - shownAt)
    if (grandTotal() !== shown) [shown, shownAt] = [grandTotal(), now]
  }
  return { stall }
}

function checkFirstGroup() {
  const country = rows().reduce((least, row) => (row.country < least ? row.country : least), 'ZZ')
  const own = rows().filter((row) => row.country === country)
  const sumOf = (field) => own.reduce((sum, row) => sum + row[field], 0)
  const totals = { count: own.length, quantity: sumOf('quantity') / own.length, price: sumOf('price') }
  const cheapest = own.sort((a, b) => a.price - b.price).slice(0, 5)
  const wanted = [groupCells(country, totals), ...cheapest.map(rowCells)].map((cells) => cells.join(' | '))
  const shown = readScreen(streaming, wanted.length)
  if (`${shown}` !== `${wanted}`)
    throw new Error(`Expected\n${wanted.join('\n')}\nbut saw\n${shown.join('\n')}`)
}

const streaming = {
  ...kit,
  cells: groups.cells,
  /** Five seconds of the stream come before the heap is first weighed. */
  async stream(input) {
    kit.mount(input)
    const next = priceFeed(input.rows.length, 1)
    // An app lets go of its first array, which would keep every replaced row alive.
    input.rows.length = 0
    while (kit.isBusy()) await pause(50)
    await groups.settle()
    await send(next, 5)
    return { run: () => send(next, 60), check: () => groups.settle().then(checkFirstGroup) }
  },
}

export default streaming
