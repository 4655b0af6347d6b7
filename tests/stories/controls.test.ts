import { describe, expect, test } from 'vitest'
import { publicTypes } from '../../scripts/public-types.js'
import { openStory, serveSite, stories } from './site'

const open = serveSite()

describe('every prop has a control in its component’s story', () => {
  const { members } = publicTypes()
  const withProps = [...members].filter(([type]) => type.endsWith('Props'))

  test('the types name props', () => {
    expect(withProps.length).toBeGreaterThanOrEqual(8)
    expect(members.get('WnTreeGridProps')).toEqual(expect.arrayContaining(['remote', 'foreignKey']))
  })

  test.each(withProps.map(([type, props]) => [type.replace(/Props$/, ''), props]))(
    '%s',
    async (title, props) => {
      const story = stories.find((story) => story.title === title)
      expect(story, `a story with the title ${title}`).toBeDefined()
      const { page } = await openStory(open, title)
      const panel = page.locator('[data-test-id="story-controls"]:has(.histoire-state-presets)')
      const missing = new Set(props)
      for (const index of story.variants.keys()) {
        if (index) {
          const previous = await panel.elementHandle()
          await page.locator('[data-test-id="story-variant-list-item"]').nth(index).click()
          await previous.waitForElementState('hidden')
        }
        await panel.waitFor()
        const names = await panel
          .locator('.story-control .histoire-wrapper > span:first-child')
          .allInnerTexts()
        for (const name of names) missing.delete(name.trim())
        if (!missing.size) break
      }
      expect([...missing], `props of ${title} with no control`).toEqual([])
    },
  )
})

async function openGrid() {
  const { page, control, frame } = await openStory(open, 'WnGrid')
  const names = () => frame.locator('[data-section="body"] > [data-field="name"]').allInnerTexts()
  async function type(name, text) {
    await control(name).locator('.cm-content').focus()
    await page.keyboard.press('ControlOrMeta+a')
    await page.keyboard.insertText(text)
  }
  await expect.poll(names).toEqual(['Mercury', 'Venus', 'Earth', 'Mars', 'Jupiter'])
  return { page, control, frame, names, type }
}

test('a model goes both ways, and a preset gives the grid its function', async () => {
  const { page, control, frame, names, type } = await openGrid()
  await type('sorting', '[{ "field": "name", "direction": "asc" }]')
  await expect.poll(names).toEqual(['Earth', 'Jupiter', 'Mars', 'Mercury', 'Neptune'])
  await control('sortStrategy').getByText('not set').click()
  await page.getByText('shortest first').click()
  await expect.poll(names).toEqual(['Mars', 'Earth', 'Venus', 'Saturn', 'Uranus'])
  await frame.getByRole('columnheader').getByText('Planet').click()
  await expect.poll(() => control('sorting').innerText()).toContain('"desc"')
})

test('a model follows a change that another control causes', async () => {
  const { control, frame } = await openGrid()
  const page = () => control('page').locator('input').inputValue()
  await frame.getByRole('button', { name: 'Next page' }).click()
  await expect.poll(page).toBe('1')
  await control('search').locator('input').fill('giant')
  await expect.poll(page).toBe('0')
})

test('a list can scroll with the window of its story', async () => {
  const { page, control, frame } = await openStory(open, 'WnVirtualFor')
  await control('scrollContainer').getByText('not set').click()
  await page.getByText('window', { exact: true }).click()
  await frame.locator('[data-shared]').waitFor()
  await frame.getByText('Scroll to index').click()
  const top = () => frame.getByText('50001').evaluate((label) => Math.abs(label.getBoundingClientRect().top))
  await expect.poll(top).toBeLessThan(100)
})

test('a value that will not do is named, and the story keeps the last that did', async () => {
  const { page, control, names, type } = await openGrid()
  const problems = () => page.locator('.story-problem').allInnerTexts()
  await type('data', '[{ "name": "Pluto" }]')
  await expect.poll(names).toEqual(['Pluto'])
  await type('data', '[{ "name": ')
  await type('data', '[5]')
  await control('perPage').locator('input').fill('0')
  await expect
    .poll(problems)
    .toEqual(['Expected a whole number from 1 to 1000.', 'Expected an array of objects.'])
  expect(await names()).toEqual(['Pluto'])
  await type('data', '[{ "name": "Ceres" }]')
  await expect.poll(names).toEqual(['Ceres'])
})
