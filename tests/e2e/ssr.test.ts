import { expect, test } from 'vitest'
import { renderToString } from 'vue/server-renderer'
import { importFixture, openPlayground } from '../support/page'
import Served, { createApp } from './ssr-page.fixture.vue'

test.each([true, false])(
  'two grids and a chips area hydrate with nothing left from the render before (Pinia: %s)',
  async (hasPinia) => {
    const first = await renderToString(createApp(Served, { hasPinia, isChanged: true }))
    const second = await renderToString(createApp(Served, { hasPinia }))
    for (const state of ['aria-sort="descending"', 'data-selected']) {
      expect([first.includes(state), second.includes(state)]).toEqual([true, false])
    }

    const page = await openPlayground('chips', { locale: 'de-DE', timezoneId: 'Pacific/Auckland' })
    const fixture = await importFixture(page, 'ssr-page')
    const isKept = await fixture.evaluate(
      (served, { second, hasPinia }) => {
        const host = Object.assign(document.createElement('div'), { id: 'served', innerHTML: second })
        document.body.replaceChildren(host)
        const cells = [...host.querySelectorAll('[role=gridcell]')]
        served.createApp(served.default, { hasPinia }).mount(host)
        return cells.length > 0 && cells.every((cell) => cell.isConnected)
      },
      { second, hasPinia },
    )
    expect(isKept).toBe(true)

    const grids = await page.locator('.wn-grid').all()
    await grids[1].getByText('11.04.2024, 11:30').waitFor()
    await grids[1].getByRole('columnheader', { name: 'name' }).click()
    const names = (grid) => grid.locator('.wn-grid-body [aria-colindex="1"]').allTextContents()
    await expect.poll(() => names(grids[1])).toEqual(['ant', 'bee', 'cat'])
    expect(await names(grids[0])).toEqual(['bee', 'cat', 'ant'])
    const ids = await page.locator('#served [id]').evaluateAll((all) => all.map(({ id }) => id))
    expect(ids.length).toBeGreaterThan(2)
    expect(ids).toEqual([...new Set(ids)])
  },
)
