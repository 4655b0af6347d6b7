import { expect, test, vi } from 'vitest'
import { nextTick, ref, shallowRef } from 'vue'
import { useRemoteInfinite, useRemoteVirtual, useSortingStore } from 'vue-winnow'
import { arraySource } from 'vue-winnow/sources'
import { frames, render } from '../../../tests/support/browser'
import { numbered, tableOf, watched } from '../../composables/remote/remote.fixture'

const columns = ['name', 'id', ...'abcdefghij'].map((field) => ({
  field,
  width: 200,
  dataType: field === 'id' ? 'number' : 'string',
}))
const data = numbered(3000)
// Thirty roots, each with nine children that have ten of their own.
const family = data.map((row) => ({
  ...row,
  parent: row.id < 30 ? null : row.id < 300 ? row.id % 30 : 30 + (row.id % 270),
}))
const treeAttrs = 'foreign-key="parent" :expansion-depth="2"'

function renderAway({
  tag = 'WnGrid',
  attrs = ':data',
  children = '',
  bind = () => ({}),
  keepAlive = false,
}) {
  const isShown = ref(true)
  const grid = shallowRef()
  const Screen = {
    template: `<${tag} ref="grid" store-id="rows" :columns primary-key="id" :height="400" style="width: 600px" ${attrs}>${children}</${tag}>`,
    setup: () => ({ grid, columns, data, ...bind() }),
  }
  const screen = '<component :is="Screen" v-if="isShown" />'
  const { host, pinia } = render(keepAlive ? `<KeepAlive>${screen}</KeepAlive>` : screen, { Screen, isShown })
  const scroller = () => host.querySelector('.wn-grid-scroller')
  /** The first row that reaches below a fixed line of the view, and where it is. */
  function place() {
    const { top } = scroller().getBoundingClientRect()
    const row = [...host.querySelectorAll('[data-section=body]')].find(
      (one) => one.getBoundingClientRect().bottom > top + 70,
    )
    return [
      row?.innerText.match(/Row \d+/)?.[0],
      Math.round(row?.getBoundingClientRect().top - top),
      scroller().scrollLeft,
    ]
  }
  async function settle() {
    await expect.poll(async () => (await frames(3), scroller().ariaBusy)).toBe('false')
    await frames()
  }
  return {
    host,
    pinia,
    place,
    settle,
    async goTo(index) {
      await vi.dynamicImportSettled()
      await settle()
      grid.value.scrollTo(index, { offset: 13 })
      scroller().scrollLeft = 130
      await settle()
      expect(place()[0]).toBeDefined()
      return place()
    },
    async leaveAndReturn(meanwhile = () => {}) {
      isShown.value = false
      await frames()
      meanwhile()
      isShown.value = true
      await nextTick()
    },
  }
}

const remoteOf = (use, source) => () => ({ remote: use(source, { debounce: 0 }) })

test.each([
  ['local rows', {}],
  ['KeepAlive', { keepAlive: true }],
  ['a page', { attrs: ':data :per-page="500" :page="2"' }],
  ['a tree', { tag: 'WnTreeGrid', attrs: `:data="family" ${treeAttrs}`, bind: () => ({ family }) }],
  [
    'rows of uneven height',
    {
      children:
        '<WnRowDetail v-slot="{ row }" :open><p :style="{ height: (row.id % 7) * 9 + `px` }" /></WnRowDetail>',
      bind: () => ({ open: data.slice(0, 500).map(({ id }) => id) }),
    },
  ],
])('comes back to the same place in its first frame: %s', async (_, options) => {
  const { goTo, leaveAndReturn, place, settle } = renderAway(options)
  const left = await goTo(390)
  await leaveAndReturn()
  await frames(1)
  expect(place()).toEqual(left)
  await settle()
  expect(place()).toEqual(left)
})

test.each([useRemoteVirtual, useRemoteInfinite])(
  'remote rows are asked for at that place (%#)',
  async (use) => {
    const source = tableOf(data)
    const { goTo, leaveAndReturn, place, settle } = renderAway({
      attrs: ':remote',
      bind: remoteOf(use, source),
    })
    for (const index of [90, 190, 290]) await goTo(index)
    const left = await goTo(360)
    await leaveAndReturn(() => (source.requests.length = 0))
    await settle()
    expect(place()).toEqual(left)
    expect(source.ranges()).toEqual([
      [300, 400],
      [400, 500],
    ])
  },
)

test('a remote tree goes down to the same row', async () => {
  const source = watched(arraySource(family, { primaryKey: 'id', foreignKey: 'parent' }))
  const { goTo, leaveAndReturn, place } = renderAway({
    tag: 'WnTreeGrid',
    attrs: `:remote ${treeAttrs}`,
    bind: remoteOf(useRemoteVirtual, source),
  })
  await goTo(45)
  const left = await goTo(50)
  await leaveAndReturn()
  await expect.poll(place).toEqual(left)
})

test.each([false, true])(
  'rows that came above it meanwhile do not move it (remote: %s)',
  async (isRemote) => {
    let rows = data
    const { goTo, leaveAndReturn, place, settle, host } = renderAway({
      attrs: isRemote ? ':remote' : ':data',
      bind: () => (isRemote ? remoteOf(useRemoteVirtual, tableOf(rows))() : { data: rows }),
    })
    const left = await goTo(360)
    host.querySelector('[data-index="362"] > [data-field="id"]').focus({ preventScroll: true })
    await leaveAndReturn(() => (rows = [...numbered(30, 5000), ...data]))
    await settle()
    expect([place(), host.querySelector('[data-section=body] > [tabindex="0"]').textContent]).toEqual([
      left,
      '362',
    ])
  },
)

test('a remote tree finds its row among new siblings', async () => {
  let rows = family
  const { goTo, leaveAndReturn, place } = renderAway({
    tag: 'WnTreeGrid',
    attrs: `:remote ${treeAttrs}`,
    bind: () => remoteOf(useRemoteVirtual, arraySource(rows, { primaryKey: 'id', foreignKey: 'parent' }))(),
  })
  const left = await goTo(5)
  await leaveAndReturn(() => (rows = [{ id: 5000, name: 'Row 5000', parent: 30 }, ...family]))
  await expect.poll(place).toEqual(left)
})

test('the active cell comes back too, and nothing does under another query', async () => {
  const { goTo, leaveAndReturn, place, settle, host, pinia } = renderAway({})
  await goTo(390)
  const cell = '[data-index="392"] > [aria-colindex="2"]'
  host.querySelector(cell).focus()
  await leaveAndReturn()
  expect(host.querySelector(cell).tabIndex).toBe(0)
  await leaveAndReturn(() => useSortingStore('rows', pinia).sortBy('id', 'desc'))
  await settle()
  expect(place()[0]).toBe('Row 2999')
})
