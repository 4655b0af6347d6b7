import { readFileSync } from 'node:fs'
import axe from 'axe-core'
import { describe, expect, test } from 'vitest'
import { serveSite, stories } from './site'
import { settle, visitStates } from './states'

const open = serveSite()
const read = (file) => readFileSync(new URL(`node_modules/${file}`, import.meta.url), 'utf8')
// Tailwind's preflight goes in without its layer, where it is at its strongest.
const resets = {
  Tailwind: read('tailwindcss/preflight.css'),
  Bootstrap: read('bootstrap/dist/css/bootstrap-reboot.css'),
}

async function openVariant(storyTitle, variantTitle) {
  const story = stories.find(({ title }) => title === storyTitle)
  const variant = story.variants.find(({ title }) => title === variantTitle)
  const viewport = { width: 1000, height: 720 }
  const page = await open(`__sandbox.html?storyId=${story.id}&variantId=${variant.id}`, { viewport })
  await page.locator('.__histoire-render-story :is(.wn, .story-stack)').first().waitFor()
  if (!variantTitle.includes('loading'))
    await page.locator('[aria-busy="true"]').first().waitFor({ state: 'detached' })
  await page.evaluate(axe.source)
  // Histoire has a reset of its own, which would hide what the kit owes to one.
  await page.evaluate(() => {
    for (const sheet of [...document.styleSheets].filter(({ href }) => href))
      for (let index = sheet.cssRules.length; index--;)
        if (!/wn-|\.wn|\.story-|sandbox-hidden/.test(sheet.cssRules[index].cssText)) sheet.deleteRule(index)
  })
  return page
}

function violations(page, theme) {
  return page.evaluate(async (theme) => {
    document.documentElement.dataset.wnTheme = theme
    for (const animation of document.getAnimations())
      if (animation instanceof CSSTransition) animation.finish()
    const options = { resultTypes: ['violations'], rules: { region: { enabled: false } } }
    const { violations } = await window.axe.run('.__histoire-render-story', options)
    return violations.map(({ id, nodes }) => `${id}: ${nodes[0].html}\n${nodes[0].failureSummary}`)
  }, theme)
}

/** The elements whose box or look a style sheet changes, when it is added after the kit's. */
function changedBy(page, css) {
  return page.evaluate((css) => {
    const elements = [
      ...document.querySelectorAll('.__histoire-render-story :is([class*="wn-"], [class*="wn-"] *)'),
    ]
    const measure = () =>
      elements.map((element) => {
        const { x, y, width, height } = element.getBoundingClientRect()
        const { color, backgroundColor, font, borderRadius } = getComputedStyle(element)
        const box = [x, y, width, height].map(Math.round)
        return width && height ? [box, color, backgroundColor, font, borderRadius].join(' ') : ''
      })
    const before = measure()
    const style = Object.assign(document.createElement('style'), { textContent: css })
    document.head.append(style)
    const after = measure()
    style.remove()
    return elements.flatMap((element, index) =>
      before[index] === after[index]
        ? []
        : `${element.cloneNode().outerHTML}: ${before[index]} → ${after[index]}`,
    )
  }, css)
}

async function check(page, state) {
  for (const theme of ['dark', 'light'])
    expect.soft(await violations(page, theme), `${state}, ${theme}`).toEqual([])
  for (const [name, css] of Object.entries(resets))
    expect.soft((await changedBy(page, css)).slice(0, 2), `${state}, ${name}`).toEqual([])
}

describe('axe finds nothing, light or dark, and a CSS reset changes nothing', () => {
  for (const story of stories) {
    const seen = new Set()
    for (const { title } of story.variants) {
      test(`${story.title}: ${title}`, async () => {
        const page = await openVariant(story.title, title)
        // Variants about a menu's own states open it again.
        await visitStates(page, (state) => check(page, state), title.includes('values') ? new Set() : seen)
      })
    }
  }

  test('editors, a refused value and unsaved changes', async () => {
    const page = await openVariant('WnGrid', 'Batch editing')
    async function step(state, action, shown) {
      await action
      await page.locator(shown).first().waitFor()
      await settle(page)
      await check(page, state)
    }
    const edit = (field) =>
      page.locator(`[data-section="body"][data-index="1"] > [data-field="${field}"]`).dblclick()
    await step('boolean', edit('rings'), 'select.wn-grid-editor-input')
    await step('date', edit('discovered'), 'input[type="date"]')
    await edit('diameter')
    await page.getByLabel('Edit Diameter').fill('wide')
    await step('refused', page.keyboard.press('Enter'), '.wn-grid-editor-error')
    await page.getByLabel('Edit Diameter').fill('5')
    await step('unsaved', page.keyboard.press('Enter'), '[data-edited]')
    await step('new row', page.getByRole('button', { name: 'Add row' }).click(), '[data-editing]')
  })

  test('the conditions of an Excel-style menu', async () => {
    const page = await openVariant('WnGrid', 'Excel-style filter')
    await page.getByRole('button', { name: 'Filter Planet' }).click()
    await page.getByText('Filter by condition').click()
    await page.getByRole('menu').last().getByText('Starts with').click()
    await page.locator('.wn-excel-conditions').waitFor()
    await visitStates(
      page,
      (state) => check(page, state),
      new Set(),
      [],
      page.locator('.wn-excel-conditions'),
    )
  })
})

test('the checks notice poor contrast and a reset that does harm', async () => {
  const page = await openVariant('WnChip', 'Props')
  expect(await changedBy(page, 'button { margin: 4px !important }')).not.toEqual([])
  await page.evaluate(() => document.body.style.setProperty('--wn-chip-text', '#ccc'))
  expect((await violations(page, 'light')).join()).toContain('color-contrast')
})
