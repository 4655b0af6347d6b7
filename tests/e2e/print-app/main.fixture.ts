// This build of Vue compiles the templates that the tests send.
import { createApp, shallowRef } from 'vue/dist/vue.esm-bundler.js'
import Winnow, { useRemoteInfinite, useRemoteVirtual } from 'vue-winnow'
import { arraySource } from 'vue-winnow/sources'
import styles from '../../../src/theme/style.css?inline'

const orders = (count) =>
  Array.from({ length: count }, (_, id) => ({
    id,
    parent: id % 10 ? id - (id % 10) : null,
    name: `Order ${id}.`,
    note: `first${id} and a remark that is long enough to go on to a second line, or even to a third one, last${id}`,
    day: '2024-04-14',
    total: id,
  }))

const homes = {
  page: () => document.body,
  shadow: () => document.body.appendChild(document.createElement('div')).attachShadow({ mode: 'open' }),
  frame: () => document.body.appendChild(document.createElement('iframe')).contentDocument.body,
}

/** Mounts a template, and leaves its refs in `window.refs`. */
window.show = (template, { count = 100, home = 'page' }) => {
  const parent = homes[home]()
  parent.appendChild(document.createElement('style')).textContent =
    `${styles} .late { background: #fde2e0; color: #a11 }`
  function setup() {
    const data = shallowRef(orders(count))
    const source = arraySource(data.value)
    const uncounted = { ...source, load: async (...args) => ({ rows: (await source.load(...args)).rows }) }
    return { data, virtual: useRemoteVirtual(source), infinite: useRemoteInfinite(uncounted) }
  }
  const app = createApp({ template: `<div>${template}</div>`, setup }).use(Winnow)
  window.refs = app.mount(parent.appendChild(document.createElement('div'))).$refs
}
