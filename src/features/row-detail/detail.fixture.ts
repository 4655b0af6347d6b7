import { ref } from 'vue'
import { frames } from '../../../tests/support/browser'
import { mountGrid } from '../../grids/grid.fixture'

export const about = `<p>about {{ row.name }}</p><button @click="close">close {{ key }}</button>`

/** Mounts a grid with a `WnRowDetail`, whose slot holds `content`. */
export async function mountDetails(
  props = {},
  { content = about, keys = [], children = '', bindings = {}, ...options } = {},
) {
  const open = ref(keys)
  const mounted = await mountGrid(props, {
    children: `<WnRowDetail v-model:open="open" v-slot="{ row, key, close }">${content}</WnRowDetail>${children}`,
    bindings: { open, ...bindings },
    ...options,
  })
  await frames()
  return { ...mounted, ...detailsIn(mounted.host), open }
}

export function detailsIn(host) {
  const own = (selector) => host.querySelector(`${selector}:not(.wn-detail *)`)
  const row = (index) => own(`[data-section="body"][data-index="${index}"]`)
  return {
    row,
    toggle: (index) => row(index).querySelector('[data-type="detail"]'),
    detail: (index) => own(`[data-kind="detail"][data-below="${index}"]`),
    details: () => [...host.querySelectorAll('[data-kind="detail"] p')].map((text) => text.textContent),
  }
}

export const box = (element) => element.getBoundingClientRect()
