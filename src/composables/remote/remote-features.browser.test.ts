import { describe, expect, test } from 'vitest'
import { userEvent } from 'vitest/browser'
import { reactive, shallowRef } from 'vue'
import { useRemotePaging, useRemoteVirtual } from 'vue-winnow'
import { frames, render } from '../../../tests/support/browser'
import { gridIn, renderRemote } from './remote-grid.fixture'
import { columns, failOnce, numbered, tableOf } from './remote.fixture'

const children = '<WnPaginator :per-page="5" />'

describe('selection', () => {
  const selected = (view) => view.rows().map((row) => row.ariaSelected === 'true')

  test('follows keys from page to page', async () => {
    const view = renderRemote(useRemotePaging, tableOf(numbered(10)), {
      children,
      attrs: 'row-selection="multiple"',
    })
    await view.idle()
    await userEvent.click(view.rows()[0].querySelector('.wn-grid-checkbox'))
    await userEvent.click(view.button('Next page'))
    await expect.poll(() => view.names()[0]).toBe('Row 5')
    expect(selected(view)).toEqual([false, false, false, false, false])
    await userEvent.click(view.button('Previous page'))
    await expect.poll(() => selected(view)).toEqual([true, false, false, false, false])
  })

  test('with Shift takes in rows that were never loaded, and Select all every one that matches', async () => {
    const selection = shallowRef([])
    const view = renderRemote(useRemoteVirtual, tableOf(numbered(900)), {
      options: { batchSize: 250 },
      attrs: 'row-selection="multiple" v-model:selection="selection"',
      bind: { selection },
    })
    await view.idle()
    await userEvent.click(view.rows()[2].querySelector('.wn-grid-checkbox'))
    view.scrollTo(1)
    await expect.poll(() => view.names().at(-1)).toBe('Row 899')
    await userEvent.click(view.rows().at(-2).querySelector('.wn-grid-checkbox'), { modifiers: ['Shift'] })
    await expect.poll(() => selection.value).toEqual(numbered(897, 2).map(({ id }) => id))
    await view.grid.selectAll()
    await expect.poll(() => selection.value.length).toBe(900)
  })
})

describe('editing', () => {
  test('added rows follow the last remote one onto a page of their own, which goes with them', async () => {
    const view = renderRemote(useRemotePaging, tableOf(numbered(9)), { children, attrs: 'batch-editing' })
    await view.idle()
    view.grid.addRow({ name: 'First' })
    const second = view.grid.addRow({ name: 'Second' })
    await userEvent.click(view.button('Next page'))
    await expect.poll(view.names).toEqual(['Row 5', 'Row 6', 'Row 7', 'Row 8', 'First'])

    for (const remove of [() => view.grid.deleteRows([second]), () => view.grid.undo()]) {
      if (view.grid.pendingChanges().length < 2) view.grid.addRow({ name: 'Second' })
      await userEvent.click(view.button('Next page'))
      await expect.poll(view.names).toEqual(['Second'])
      remove()
      await expect.poll(() => view.text('.wn-page-range')).toBe('6–10 of 10')
      expect([view.host.querySelector('.wn-page-field').value, view.text('.wn-page-count')]).toEqual([
        '2',
        'of 2',
      ])
    }
  })

  async function editedFarDown(attrs = '', bind = {}, source = tableOf(numbered(1000))) {
    const view = renderRemote(useRemoteVirtual, source, { attrs: `batch-editing ${attrs}`, bind })
    await view.idle()
    view.grid.scrollTo(500)
    await expect.poll(view.names).toContain('Row 502')
    view.grid.updateRow(502, { name: 'Changed' })
    return { view, source }
  }

  test('a save resolves with the stored rows in view, where they were', async () => {
    const { view, source } = await editedFarDown()
    const { scrollTop } = view.scroller()
    view.grid.deleteRows([504])
    await view.grid.commit()
    await frames(1)
    expect(view.names().join()).toContain('Row 501,Changed,Row 503,Row 505')
    expect([view.scroller().scrollTop, view.remote.total]).toEqual([scrollTop, 999])
    expect((await source.load({ skip: 502, take: 1 })).rows).toEqual([{ id: 502, name: 'Changed' }])
  })

  test('a failed reload after a good save is no failed save', async () => {
    const { view, source } = await editedFarDown()
    failOnce(source)
    await view.grid.commit()
    await expect.poll(() => view.text('.wn-grid-notice-text')).toBe('The server is down.')
    expect(view.grid.pendingChanges()).toEqual([])
    expect(view.names()).toContain('Changed')
  })

  test("the grid's own save is followed by a reload, during which the old value does not come back", async () => {
    const source = tableOf(numbered(1000))
    const { view } = await editedFarDown(':save', { save: source.save }, source)
    const reload = Promise.withResolvers()
    source.before = () => reload.promise
    const committed = view.grid.commit()
    await expect.poll(() => view.remote.loading).toBe(true)
    await frames()
    expect(view.names()).toContain('Changed')
    reload.resolve()
    await committed
    await frames()
    expect(view.names()).toContain('Changed')
  })
})

test('pinned rows are fetched by key in one request, stay under any filter, and show a save', async () => {
  const source = tableOf(numbered(1000))
  const view = renderRemote(useRemoteVirtual, source, { attrs: ':pinned-rows="{ top: [700, 800, 5000] }"' })
  await expect.poll(() => view.names('top')).toEqual(['Row 700', 'Row 800'])
  view.grid.filter('id', 1)
  await expect.poll(view.names).toEqual(['Row 1'])
  expect(source.requests).toHaveLength(3)
  view.grid.updateRow(800, { name: 'Changed' })
  await view.grid.commit()
  await frames()
  expect(view.names('top')).toEqual(['Row 700', 'Changed'])
})

test('the Excel-style list gets a capped number of values from the source', async () => {
  const view = renderRemote(useRemoteVirtual, tableOf(numbered(500)), {
    attrs: 'allow-filtering filter-mode="excelStyleFilter"',
    options: { distinctLimit: 3 },
  })
  await view.idle()
  await userEvent.click(view.button('Filter name'))
  const text = () => document.querySelector('[role=dialog]')?.textContent
  await expect.poll(() => text()?.match(/Row (0|10?)(?!\d)/g)).toEqual(['Row 0', 'Row 1', 'Row 10'])
  expect(text()).not.toContain('Row 11')
  expect(text()).toMatch(/first 3/i)
})

test('columns are told from the first rows', async () => {
  const { host } = render('<WnGrid :remote :height="300" />', () => ({
    remote: useRemoteVirtual(tableOf(numbered(3))),
  }))
  await expect.poll(gridIn(host).names).toEqual(['Row 0', 'Row 1', 'Row 2'])
})

describe('fetching by hand', () => {
  test('data is the rows from dataOffset on, of totalItemCount', async () => {
    const state = reactive({ data: [], dataOffset: 0, totalItemCount: 100_000, isLoading: false })
    const load = ({ startIndex, chunkSize }) =>
      Object.assign(state, { data: numbered(chunkSize, startIndex), dataOffset: startIndex })
    const view = gridIn(
      render('<WnGrid v-bind="state" :columns :height="400" @data-pre-load="load" />', {
        state,
        columns,
        load,
      }).host,
    )
    await expect.poll(() => view.names()[0]).toBe('Row 0')
    view.scrollTo(1)
    await expect.poll(() => view.names().at(-1)).toBe('Row 99999')
    state.isLoading = true
    await expect.poll(() => view.scroller().ariaBusy).toBe('true')
  })

  test('with remote paging, data is the page, and is not sorted again', async () => {
    const data = shallowRef([])
    const load = ({ skip, take }) => (data.value = numbered(Math.min(take, 12 - skip), skip))
    const { host } = render(
      `<WnGrid :data :columns :height="400" paging-mode="remote" :total-records="12"
        :sorting="[{ field: 'id', direction: 'desc' }]" @query-change="load">${children}</WnGrid>`,
      { data, columns, load },
    )
    const view = gridIn(host)
    await userEvent.click(view.button('Last page'))
    await expect.poll(view.names).toEqual(['Row 10', 'Row 11'])
    expect([view.text('.wn-page-range'), view.rows()[0].ariaRowIndex]).toEqual(['11–12 of 12', '12'])
  })

  test('isLoading shows a spinner in place of "no rows"', () => {
    const { host } = render('<WnGrid :data="[]" :columns is-loading :height="300" />', { columns })
    expect(gridIn(host).text('.wn-grid-placeholder')).toBe('Loading…')
  })
})
