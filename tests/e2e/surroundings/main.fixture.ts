// Puts the same grid, list and chips into the surroundings that the address names.
import { createApp, h, Teleport } from 'vue'
import styles from '../../../src/theme/style.css?inline'
import TourStop from './TourStop.fixture.vue'

const app = document.querySelector('#app')
/** What has reached the app that should not have. */
window.leaks = []

function dress(parent) {
  const { ownerDocument } = parent
  parent.append(Object.assign(ownerDocument.createElement('style'), { textContent: styles }))
  return parent
}

/** Writes markup into the page, and gives its element with the id `here`. */
function inside(markup) {
  app.innerHTML = markup
  return app.querySelector('#here')
}
const under = (style) => inside(`<div style="${style}"><div id="here" style="width: 600px"></div></div>`)

/** Each gives the element to draw into, and may give what to do once the components are mounted. */
const surroundings = {
  block: () => [inside('<div id="here"></div>')],
  // A list is `width: 100%`, so it gets a line of its own.
  flex: () => [
    inside(
      '<div id="here" style="display: flex; flex-wrap: wrap; align-items: start"><nav style="width: 200px">Menu</nav></div>',
    ),
  ],
  grid: () => [
    inside(
      '<div id="here" style="display: grid; grid-template-columns: 200px auto 1fr auto; align-items: start"><nav>Menu</nav></div>',
    ),
  ],
  centred() {
    document.body.style.cssText = 'display: flex; place-items: center; min-height: 100vh; margin: 0'
    app.style.margin = '0 auto'
    return [inside('<div id="here"></div>')]
  },
  form() {
    const form = inside('<form id="here"><button>Send</button></form>')
    form.addEventListener('submit', (event) => (event.preventDefault(), leaks.push('submit')))
    return [form]
  },
  dialog() {
    const dialog = inside('<dialog id="here"></dialog>')
    dialog.addEventListener('close', () => leaks.push('close'))
    return [dialog, () => dialog.showModal()]
  },
  popover() {
    const popover = inside('<div id="here" popover></div>')
    popover.addEventListener('toggle', ({ newState }) => newState === 'closed' && leaks.push('close'))
    return [popover, () => popover.showPopover()]
  },
  hidden() {
    const tab = inside('<div id="here" hidden></div>')
    return [tab, () => requestAnimationFrame(() => requestAnimationFrame(() => (tab.hidden = false)))]
  },
  scaled: () => [under('transform: scale(0.5); transform-origin: 0 0')],
  zoomed: () => [under('zoom: 1.25')],
  translated: () => [under('transform: translate(150px, 80px); backdrop-filter: blur(2px)')],
  shadow() {
    const root = dress(inside('<div id="here"></div>').attachShadow({ mode: 'open' }))
    return [root.appendChild(document.createElement('div'))]
  },
  async iframe() {
    const frame = inside('<iframe id="here" width="900" height="700" srcdoc="<!doctype html>"></iframe>')
    await new Promise((loaded) => frame.addEventListener('load', loaded))
    return [dress(frame.contentDocument.body)]
  },
  window: () => [dress(open('', '', 'width=900,height=700').document.body)],
}

const name = location.hash.slice(1)
const [target, afterMount] = await surroundings[name]()
if (target.getRootNode() === document) dress(document.head)
target.addEventListener('keydown', ({ key }) => /Escape|Enter/.test(key) && leaks.push(key))
createApp(() => h(Teleport, { to: target }, h(TourStop))).mount(
  document.body.appendChild(document.createElement('div')),
)
afterMount?.()
