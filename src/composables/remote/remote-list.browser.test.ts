import { expect, test } from 'vitest'
import { userEvent } from 'vitest/browser'
import { useChunkStore, useRemoteInfinite, useRemotePaging, useRemoteVirtual } from 'vue-winnow'
import { expectAccessible, frames, render } from '../../../tests/support/browser'
import { failOnce, generated, numbered, pause, tableOf } from './remote.fixture'

function renderList(use, source, { around = 'height: 400px', size = 40, slots = '', options = {} } = {}) {
  let remote
  const { host, pinia } = render(
    `<div style="${around}">
      <WnVirtualFor :remote item-key="id" :item-size="size" store-id="rows" aria-label="Rows">
        <template #default="{ item }">{{ item.name }}</template>${slots}
      </WnVirtualFor>
    </div>`,
    () => ({ size, remote: (remote = use(source, { debounce: 20, ...options })) }),
  )
  const list = host.querySelector('[role=list]')
  const names = () => [...host.querySelectorAll('[data-index]')].map(({ textContent }) => textContent)
  return { remote, list, names, pinia, toEnd: () => (list.scrollTop = list.scrollHeight) }
}

test('shows the last of 500,000 tall items whole, and tracks what is cached', async () => {
  const { list, names, toEnd, pinia } = renderList(useRemoteVirtual, generated(500_000), { size: 200 })
  expect(list.textContent).toBe('Loading…')
  await expect.poll(() => names()[0]).toBe('Row 0')
  toEnd()
  await expect.poll(() => names().at(-1)).toBe('Row 499999')
  const { bottom } = list.querySelector('[data-index="499999"]').getBoundingClientRect()
  expect(bottom).toBeCloseTo(list.getBoundingClientRect().bottom, 0)
  expect(useChunkStore('rows', pinia).loaded.flat()).toEqual([0, 100, 499_900, 500_000])
})

test('a new query makes one request and goes to the top', async () => {
  const source = tableOf(numbered(1000))
  const { remote, list, names, toEnd } = renderList(useRemoteVirtual, source)
  await expect.poll(() => names()[0]).toBe('Row 0')
  toEnd()
  await expect.poll(() => names().at(-1)).toBe('Row 999')
  source.requests.length = 0
  remote.query = {
    filter: { operator: 'and', operands: [{ field: 'id', condition: 'greaterThan', value: 949 }] },
  }
  await expect.poll(() => names()[0]).toBe('Row 950')
  await pause(100)
  expect([source.ranges(), list.scrollTop]).toEqual([[[0, 100]], 0])
})

test.each(['', 'display: none'])(
  'an endless source comes to rest in a parent with no height (%s)',
  async (around) => {
    const source = generated(Infinity, { total: undefined })
    const { names } = renderList(useRemoteInfinite, source, { around, options: { chunkSize: 10 } })
    await expect.poll(names).toContain('Row 15')
    await pause(300)
    expect(source.requests.length).toBeLessThan(5)
  },
)

test('measured items are appended at the end, and a failure there offers Retry', async () => {
  const source = generated(150)
  const { list, names, toEnd } = renderList(useRemoteInfinite, source, { size: { estimate: 18 } })
  await expect.poll(() => names()[0]).toBe('Row 0')
  failOnce(source)
  toEnd()
  await expect.poll(() => list.querySelector('[role=alert]')?.textContent).toBe('The server is down.')
  await expectAccessible()
  await userEvent.click(list.querySelector('button'))
  await expect.poll(names).toContain('Row 100')
  expect([source.ranges().flat(), document.activeElement]).toEqual([[0, 100, 100, 200, 100, 200], list])
})

test('the error slot replaces the message, which a list with no height of its own has room for', async () => {
  const source = generated(3)
  failOnce(source)
  const slots =
    '<template #error="{ error, retry }"><button @click="retry">{{ error.name }}</button></template>'
  const { list, names } = renderList(useRemoteVirtual, source, { around: '', slots })
  await expect.poll(() => list.textContent).toBe('Error')
  await userEvent.click(list.querySelector('button'))
  await expect.poll(names).toEqual(['Row 0', 'Row 1', 'Row 2'])
})

test('another page is shown from its top', async () => {
  const { remote, list, names, toEnd } = renderList(useRemotePaging, generated(100))
  await expect.poll(() => names()[0]).toBe('Row 0')
  toEnd()
  await frames()
  remote.page = 1
  await expect.poll(() => [names()[0], list.scrollTop]).toEqual(['Row 25', 0])
})
