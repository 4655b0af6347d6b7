import { expect, test } from 'vitest'
import { createSSRApp } from 'vue'
import { renderToString } from 'vue/server-renderer'
import { WnChipsArea } from '.'
import { WnChip } from '../chip'

const chip =
  '<WnChip :id="item" draggable removable selectable :selected="item === picked">{{ item }}</WnChip>'

test.each([
  `<WnChipsArea :model-value="items" store-id="tags"><template #item="{ item }">${chip}</template></WnChipsArea>`,
  `<WnChipsArea store-id="tags"><template v-for="item in items" :key="item">${chip}</template></WnChipsArea>`,
])(
  'a server renders the whole pattern, and carries nothing from one request to the next (%#)',
  async (template) => {
    const toHtml = (picked) =>
      renderToString(
        createSSRApp({
          template,
          components: { WnChip, WnChipsArea },
          data: () => ({ items: ['Red', '<b>'], picked }),
        }),
      )
    const first = await toHtml('Red')
    const count = (text) => first.split(text).length - 1
    expect(['role="grid"', 'role="row"', 'tabindex="0"', 'data-selected', '&lt;b&gt;'].map(count)).toEqual([
      1, 2, 1, 1, 1,
    ])
    expect(await toHtml('none')).not.toContain('data-selected')
    expect(await toHtml('Red')).toBe(first)
  },
)
