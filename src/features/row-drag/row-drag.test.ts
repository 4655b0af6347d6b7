import { createPinia } from 'pinia'
import { expect, test } from 'vitest'
import { createSSRApp } from 'vue'
import { renderToString } from 'vue/server-renderer'
import Winnow, { moveRows } from 'vue-winnow'

const rows = Object.freeze([1n, 2n, 3n].map((id) => Object.freeze({ id, parent: null })))

test('moveRows copies the array, and in a tree the rows that move', () => {
  expect(moveRows(rows, { keys: ['1', '3'], before: '2' }, 'id')).toEqual([rows[0], rows[2], rows[1]])
  expect(moveRows(rows, { keys: ['1'], before: null, parent: '2' }, 'id', 'parent')).toEqual([
    rows[1],
    rows[2],
    { id: 1n, parent: 2n },
  ])
  expect(() => moveRows(rows, { keys: ['1'], before: '9' }, 'id')).toThrow(/has the key .*9/)
  expect(() => moveRows(rows, { keys: ['1'], before: null, parent: '2' }, 'id')).toThrow('`foreignKey`')
})

test('a server renders the handles and no menu, and no handles without a key', async () => {
  const toHtml = (key) =>
    renderToString(
      createSSRApp({
        template: `<WnGrid :data="[{ id: 1 }, { id: 2 }]" ${key}><WnRowDrag /><WnContextMenu /></WnGrid>`,
      })
        .use(createPinia())
        .use(Winnow),
    )
  const html = await toHtml('primary-key="id"')
  expect([html.match(/wn-drag-handle/g).length, html.includes('role="menu"')]).toEqual([2, false])
  expect(await toHtml('')).not.toContain('wn-drag-handle')
})
