/** Waits until two looks at the story, a moment apart, find the same markup, with every popup placed. */
export async function settle(page) {
  await page.evaluate(async () => {
    const look = () => document.body.innerHTML
    const isPlacing = () => [...document.querySelectorAll('.wn-popup')].some(({ style }) => !style.opacity)
    const ends = (animation) => animation.effect.getTiming().iterations !== Infinity
    for (let before; before !== look() || isPlacing() || document.getAnimations().some(ends);) {
      before = look()
      await new Promise((resolve) => setTimeout(resolve, 60))
    }
  })
}

/**
 * Opens one of each kind of menu, dialog and editor that a story has, and those inside them, and calls `visit` with the
 * way to each. Kinds that are in `seen` are left out.
 */
export async function visitStates(page, visit, seen = new Set(), path = [], scope = page.locator('body')) {
  await settle(page)
  await visit(path.join(' > ') || 'at rest')
  for (const [kind, opener, opened] of openers) {
    const name = [...path, kind].join(' > ')
    const button = scope.locator(opener).first()
    if (seen.has(name) || path.includes(kind) || !(await button.count())) continue
    seen.add(name)
    const count = await page.locator(opened).count()
    await button.click()
    const inner = page.locator(opened).nth(count)
    await inner.waitFor()
    await visitStates(page, visit, seen, [...path, kind], inner)
    if (await inner.count()) await page.keyboard.press('Escape')
    await inner.waitFor({ state: 'detached' })
  }
}

const popup = '.wn-popup'
const openers = [
  ['filter row', '.wn-filter-start', '.wn-filter-row'],
  ['columns', 'button:text-is("Columns"), button[aria-label="Columns"]', popup],
  ['advanced dialog', '.wn-grid-toolbar button:has-text("Advanced filter")', 'dialog[open]'],
  ['Excel-style menu', '.wn-grid-menu-button', popup],
  ['choice', '.wn-menu-button', popup],
  ['actions', '.wn-advanced-actions [aria-haspopup]', popup],
  ['conditions', '.wn-excel-actions [aria-haspopup="menu"]', popup],
]
