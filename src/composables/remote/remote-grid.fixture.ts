import { expect } from 'vitest'
import { shallowRef } from 'vue'
import { render } from '../../../tests/support/browser'
import { columns } from './remote.fixture'

/** What a test reads from the grid in `host`, and does to it. */
export function gridIn(host) {
  const scroller = () => host.querySelector('[role=grid]')
  const rows = (section = 'body') => [...host.querySelectorAll(`[role=row][data-section=${section}]`)]
  return {
    host,
    scroller,
    rows,
    names: (section = 'body') => rows(section).map((row) => row.lastElementChild.textContent.trim()),
    text: (selector) => host.querySelector(selector)?.textContent.trim(),
    button: (name) =>
      [...host.querySelectorAll('button')].find((one) => (one.ariaLabel ?? one.textContent.trim()) === name),
    idle: () => expect.poll(() => scroller().ariaBusy).toBe('false'),
    scrollTo(fraction, short = 0) {
      const { scrollHeight, clientHeight } = scroller()
      scroller().scrollTop = (scrollHeight - clientHeight) * fraction - short
    },
  }
}

export function renderRemote(
  use,
  source,
  { options = {}, attrs = '', children = '', around = '', bind = {} } = {},
) {
  const grid = shallowRef()
  let remote
  const { host, wrapper, pinia } = render(
    `<div style="${around}">
      <WnGrid ref="grid" :remote :columns primary-key="id" aria-label="Rows" ${around ? '' : ':height="500"'} ${attrs}>
        ${children}
      </WnGrid>
    </div>`,
    () => ({ grid, columns, ...bind, remote: (remote = use(source, { debounce: 20, ...options })) }),
  )
  return { ...gridIn(host), grid: grid.value, remote, wrapper, pinia }
}
