import { describe, expect, test } from 'vitest'
import { nextTick, ref } from 'vue'
import { expectAccessible, frames, render } from '../../../tests/support/browser'
import { mountList, unevenItems } from './list.fixture'

const range = (length) => Array.from({ length }, (_, at) => at + 1)

describe.each(['ltr', 'rtl'])('%s', (dir) => {
  function mountTable({ columns = 50, header = true } = {}) {
    const cells = `orientation="horizontal" scroll-container="parent" :items="columns" :item-size="150" v-slot="{ item }"`
    const head = ref()
    const { host } = render(
      `<WnVirtualFor dir="${dir}" role="table" item-role="row" aria-label="Cells" :items="rows" :item-size="30" :container-size="300" style="width: 600px">
        <template v-if="${header}" #header>
          <WnVirtualFor ref="head" role="row" item-role="columnheader" ${cells}><div :data-head="item">{{ item }}</div></WnVirtualFor>
        </template>
        <template #default="{ item: row }">
          <WnVirtualFor role="none" item-role="cell" ${cells}><div :data-cell="row + ':' + item">{{ item }}</div></WnVirtualFor>
        </template>
      </WnVirtualFor>`,
      { rows: range(10_000), columns: range(columns), head },
    )
    const scroller = host.querySelector('[role=table]')
    const left = (selector) => {
      const element = host.querySelector(selector)
      return element && element.getBoundingClientRect().left - scroller.clientLeft
    }
    const farEnd = dir === 'rtl' ? 0 : scroller.clientWidth - 150
    return {
      host,
      scroller,
      left,
      head,
      farEnd,
      toFarEnd: () => (scroller.scrollLeft = dir === 'rtl' ? -1e9 : 1e9),
    }
  }

  test.each([50, 500_000])('draws the last of %i columns under its own header', async (columns) => {
    const { host, scroller, left, farEnd, toFarEnd } = mountTable({ columns })
    await frames()
    toFarEnd()
    await frames()
    scroller.scrollTop = 30 * 5000
    await frames()
    expect(left(`[data-cell="5003:${columns}"]`)).toBe(farEnd)
    expect(left(`[data-head="${columns}"]`)).toBe(farEnd)
    expect(host.querySelector('[data-head]').getBoundingClientRect().top).toBe(0)
    expect(host.querySelectorAll('[role=cell]').length).toBeLessThan(200)
    await expectAccessible(host)
  })

  test('keeps its columns through a jump that replaces every row', async () => {
    const { scroller, left, farEnd, toFarEnd } = mountTable({ header: false })
    await frames()
    toFarEnd()
    await frames()
    scroller.scrollTop = 30 * 5000
    await frames()
    expect(left('[data-cell="5003:50"]')).toBe(farEnd)
  })

  test('moves every row when one list is scrolled by code', async () => {
    const { left, head, farEnd } = mountTable()
    await frames()
    head.value.scrollTo(29, { align: 'end' })
    await nextTick()
    expect([left('[data-head="30"]'), left('[data-cell="4:30"]')]).toEqual([farEnd, farEnd])
  })

  test('a horizontal list measures widths, and takes its height from its items', async () => {
    const { list, scroller, find } = mountList(
      { items: unevenItems(5000), orientation: 'horizontal', dir },
      { content: `<div :data-id="item.id" :style="{ width: item.size + 'px', height: '70px' }" />` },
    )
    list.value.scrollTo(3000)
    await nextTick()
    const [start, end] = dir === 'rtl' ? ['right', 'left'] : ['left', 'right']
    const rect = (id) => find(`[data-id="${id}"]`).getBoundingClientRect()
    expect(rect(3000)[start]).toBe(scroller.getBoundingClientRect()[start])
    expect(rect(3001)[start]).toBe(rect(3000)[end])
    expect([scroller.offsetWidth, scroller.clientHeight]).toEqual([400, 70])
  })
})
