import { onTestFinished, vi } from 'vitest'
import { ref } from 'vue'
import { frames, render } from '../support/browser'

/** Mounts a grid on the day of the recording, since conditions such as `today` count from it. */
export async function mountSaved({ component, props, now }) {
  vi.useFakeTimers({ toFake: ['Date'], now: new Date(now), shouldAdvanceTime: true })
  onTestFinished(() => vi.useRealTimers())
  const grid = ref()
  const { host } = render(`<${component} ref="grid" v-bind="props" aria-label="Rows" />`, { grid, props })
  await frames()
  const all = (selector) => [...host.querySelectorAll(selector)]
  const names = (rows) => all(`${rows} > [data-field="code"]`).map((cell) => cell.textContent.trim())
  const shown = () => ({
    columns: all('[role="columnheader"][data-field]').map((cell) => cell.dataset.field),
    top: names('[data-section="top"]'),
    body: names('[data-section="body"]'),
    bottom: names('[data-section="bottom"]'),
    selected: names('[aria-selected="true"]'),
  })
  return { grid: grid.value, shown }
}
