import { mount } from '@vue/test-utils'
import { createPinia } from 'pinia'
import { expect, onTestFinished } from 'vitest'
import Winnow from 'vue-winnow'
import { canRunAxe } from './browser-differences'

/** Mounts a template in the page, with the plugin and a Pinia of its own. `bindings` may be a setup function. */
export function render(template, bindings = {}, { options = {}, pinia = createPinia() } = {}) {
  const host = document.body.appendChild(document.createElement('div'))
  onTestFinished(() => host.remove())
  const setup = typeof bindings === 'function' ? bindings : () => bindings
  const plugins = [...(pinia ? [pinia] : []), [Winnow, options]]
  const stubs = { transition: false, 'transition-group': false }
  const wrapper = mount({ template, setup }, { attachTo: host, global: { plugins, stubs } })
  return { wrapper, host, pinia }
}

export async function frames(count = 2) {
  for (let frame = 0; frame < count; frame++) await new Promise(requestAnimationFrame)
}

export async function expectAccessible(element = document.body) {
  if (!canRunAxe) return
  await Promise.allSettled(
    document
      .getAnimations()
      .filter((animation) => animation.effect.getTiming().iterations !== Infinity)
      .map((animation) => animation.finished),
  )
  // axe is large, and most files never need it.
  const { default: axe } = await import('axe-core')
  const { violations } = await axe.run(element, { rules: { region: { enabled: false } } })
  expect(violations.map(({ id, nodes }) => `${id}: ${nodes[0].html}\n${nodes[0].failureSummary}`)).toEqual([])
}
