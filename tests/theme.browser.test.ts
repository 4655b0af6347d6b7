import { describe, expect, onTestFinished, test } from 'vitest'
import { cdp } from 'vitest/browser'
import { render } from './support/browser'
import { find, kitRules, renderKit, shown, styleOf, withPopups } from './theme.fixture'

const [light, dark] = ['rgb(255, 255, 255)', 'rgb(23, 26, 33)']

async function emulate(name, value) {
  const set = (features) => cdp().send('Emulation.setEmulatedMedia', { features })
  onTestFinished(() => set([]))
  await set([{ name, value }])
  await expect.poll(() => matchMedia(`(${name}: ${value})`).matches).toBe(true)
}

function addStyles(textContent) {
  const style = document.head.appendChild(Object.assign(document.createElement('style'), { textContent }))
  onTestFinished(() => style.remove())
}

const parts = () => [...document.querySelectorAll('#scope [class*="wn-"]')]
const hasText = (element) =>
  element.matches('.wn-input') ||
  [...element.childNodes].some((node) => node.data?.trim() && node.nodeType === 3)

describe('the palette', () => {
  test('gives every colour of every part, popups and dialogs too, and only inside its scope', async () => {
    // No colour here has any blue, so no mixture of them has.
    await renderKit(`style="color: #200; --wn-surface: #fe0; --wn-text: #200; --wn-accent: #060; --wn-success: #040;
      --wn-warning: #640; --wn-danger: #a00"`)
    const pen = new OffscreenCanvas(1, 1).getContext('2d', { willReadFrequently: true })
    function hasBlue(colour) {
      pen.reset()
      pen.fillStyle = colour
      pen.fillRect(0, 0, 1, 1)
      return pen.getImageData(0, 0, 1, 1).data[2] > 0
    }
    await withPopups((popup) => {
      expect(styleOf(popup).backgroundColor).toBe('rgb(255, 238, 0)')
      const strays = parts().filter((part) => {
        const { color, backgroundColor, borderBottomColor, accentColor } = getComputedStyle(part)
        return (
          part.matches('.wn-checkbox') ? [accentColor] : [color, backgroundColor, borderBottomColor]
        ).some(hasBlue)
      })
      expect(strays.map((part) => part.className)).toEqual([])
    })
    expect(hasBlue(styleOf('.wn-chip:not(#scope *) > .wn-chip-body').backgroundColor)).toBe(true)
  })

  test('gives every text its family and size', async () => {
    await renderKit('style="--wn-font-family: monospace; --wn-font-size: 28px"')
    await withPopups(() => {
      const strays = parts()
        .filter((part) => hasText(part) || part.matches('.wn'))
        .filter((part) => {
          const { fontFamily, fontSize } = getComputedStyle(part)
          return fontFamily !== 'monospace' || parseFloat(fontSize) < 20
        })
      expect(strays.map((part) => part.className)).toEqual([])
    })
  })

  test("leaves the page's font family alone by default", async () => {
    await renderKit('style="font-family: serif"')
    expect([
      ...new Set(
        parts()
          .filter(hasText)
          .map((part) => getComputedStyle(part).fontFamily),
      ),
    ]).toEqual(['serif'])
  })
})

describe('light and dark', () => {
  test.each([
    ['dark', 'light', light],
    ['light', 'dark', dark],
  ])('in a %s page, a %s part keeps its theme in its popups', async (outer, inner, surface) => {
    const { host } = await renderKit(`data-wn-theme="${inner}"`)
    host.dataset.wnTheme = outer
    await withPopups((popup) =>
      expect(styleOf(popup)).toMatchObject({ backgroundColor: surface, colorScheme: inner }),
    )
    expect(styleOf('.wn-chip:not(#scope *)').colorScheme).toBe(outer)
  })

  test.each([
    ['system', 'dark', dark],
    ['system', 'light', light],
    ['light', 'dark', light],
    ['dark', 'light', dark],
  ])('the theme "%s" inside a dark page, on a %s system', async (theme, system, surface) => {
    await emulate('prefers-color-scheme', system)
    render(`<div data-wn-theme="dark"><WnGrid data-wn-theme="${theme}" :data="[]" /></div>`)
    expect(styleOf('.wn-grid').backgroundColor).toBe(surface)
  })
})

test("each part's own properties reach it from an ancestor", async () => {
  const colour = 'rgb(1, 2, 3)'
  const cases = [
    ['chip-background', '#scope .wn-chip:not([data-selected]) > .wn-chip-body', 'backgroundColor'],
    ['chip-selected-text', '[data-selected] > .wn-chip-body', 'color'],
    ['chip-radius', '#scope .wn-chip-body', 'borderRadius', '3px'],
    ['chips-area-gap', '.wn-chips-area', 'columnGap', '17px'],
    ['virtual-for-header-background', '.wn-virtual-for-header', 'backgroundColor'],
    ['grid-header-background', '[data-section="header"]', 'backgroundColor'],
    ['grid-row-selected', '.wn-grid-row[aria-selected="true"]', 'backgroundColor'],
    ['grid-line', '[data-section="body"]', 'borderBottomColor'],
    ['grid-cell-padding', '[data-section="body"] > [data-field]', 'paddingLeft', '17px'],
    ['tree-toggle-color', '.wn-tree-toggle', 'color'],
    ['paginator-text', '#pages', 'color'],
    ['filter-row-background', '.wn-filter-row', 'backgroundColor'],
    ['excel-filter-width', '.wn-excel-filter', 'width', '333px'],
    ['advanced-background', 'dialog', 'backgroundColor'],
    ['menu-background', '.wn-popup', 'backgroundColor'],
    ['menu-text', '.wn-popup', 'color'],
    ['menu-border', '.wn-popup', 'borderTopColor'],
    ['menu-radius', '.wn-popup', 'borderRadius', '3px'],
  ]
  await renderKit()
  const reached = new Set()
  await withPopups(() => {
    for (const [name, selector, property, value = colour] of cases) {
      if (!find(selector) || styleOf(selector)[property] === value) continue
      find('#scope').style.setProperty(`--wn-${name}`, value)
      if (styleOf(selector)[property] === value) reached.add(name)
      find('#scope').style.removeProperty(`--wn-${name}`)
    }
  })
  expect(reached).toEqual(new Set(cases.map(([name]) => name)))
})

test.each([
  ['comfortable', 48, 32, 34],
  ['cosy', 38, 28, 30],
  ['compact', 30, 24, 26],
])('the density "%s" sizes rows, chips and controls', async (displayDensity, ...heights) => {
  await renderKit('', { displayDensity })
  const sized = ['[data-section="body"]', '.wn-chip-body', '.wn-grid-tools .wn-button']
  expect(sized.map((selector) => find(selector).offsetHeight)).toEqual(heights)
})

test('with reduced motion nothing moves', async () => {
  await renderKit()
  render('<WnGrid :data="[]" :height="200" is-loading />')
  await shown('.wn-spinner')
  const moving = () =>
    [...document.querySelectorAll('.wn, .wn *')].filter((element) => {
      const { transitionDuration, animationDuration } = getComputedStyle(element)
      return /[1-9]/.test(transitionDuration + animationDuration)
    })
  expect(moving()).not.toEqual([])
  await emulate('prefers-reduced-motion', 'reduce')
  expect(moving()).toEqual([])
})

test('in forced colours, states show by a line, since backgrounds are dropped', async () => {
  await emulate('forced-colors', 'active')
  await renderKit()
  const lines = (selector, pseudo) => {
    const { borderBottom, outlineStyle } = styleOf(selector, pseudo)
    return `${borderBottom} ${outlineStyle}`
  }
  for (const [part, state] of [
    ['#excel [data-section="body"]', '[aria-selected="true"]'],
    ['.wn-chip-body', '[data-selected] > *'],
    ['.wn-grid-menu-button', '[data-filtered] > *'],
  ])
    expect(lines(`${part}:is(${state})`), part).not.toBe(lines(`${part}:not(${state})`))
  const ticked = '.wn-grid-checkbox[aria-checked="true"]'
  expect(styleOf(ticked, '::after').borderBottomColor).not.toBe(styleOf(ticked).backgroundColor)
})

describe('beside the styles of an app', () => {
  test("no rule matches one of the app's elements, in a slot or outside", async () => {
    await renderKit()
    const own = [document.documentElement, document.body, ...document.querySelectorAll('.own, .own *')]
    expect(document.querySelectorAll('.own').length).toBeGreaterThan(11)
    const selectors = kitRules().map(({ selectorText }) => selectorText)
    expect(selectors.length).toBeGreaterThan(200)
    const hits = (selector) => own.some((element) => element.matches(selector.replace(/::[\w-]+/g, '')))
    expect(selectors.filter(hits)).toEqual([])
  })

  test('no rule is important, or weighs more than one class', () => {
    function outsideWhere(selector) {
      const simpler = selector.replace(/:where\([^()]*\)/g, '').replace(/(?<!:where)\(([^()]*)\)/g, '')
      return simpler === selector ? selector : outsideWhere(simpler)
    }
    const isHeavy = (selector) =>
      (selector.replace(/::[\w-]+/, '').match(/[.:[#]|(^|[\s>+~])[a-z]/g) ?? []).length > 1
    const heavy = kitRules().filter(
      (rule) =>
        rule.cssText.includes('!important') || outsideWhere(rule.selectorText).split(',').some(isHeavy),
    )
    expect(heavy.map(({ selectorText }) => selectorText)).toEqual([])
  })

  test('one class overrides a root, a part and a state', async () => {
    addStyles('.square { border-radius: 0 } .wn-grid-row { background: rgb(1, 2, 3) }')
    await renderKit()
    render('<WnGrid class="square" :data="[]" />')
    expect(styleOf('.square').borderRadius).toBe('0px')
    expect(styleOf('.wn-grid-row[aria-selected="true"]').backgroundColor).toBe('rgb(1, 2, 3)')
  })
})
