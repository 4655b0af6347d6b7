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

test('moveRows moves nested rows, in the order of the move, and copies only their ancestors', () => {
  const node = (id, ...children) => Object.freeze({ id, ...(children.length && { children }) })
  const tree = [node(1, node(2, node(3)), node(4)), node(5), node(6, node(7))]
  const move = (change) => moveRows(tree, change, 'id', { childDataKey: 'children' })
  const moved = move({ keys: [4, 2], before: null, parent: 5 })
  expect(moved).toEqual([{ id: 1, children: [] }, node(5, node(4), node(2, node(3))), tree[2]])
  expect(moved[2]).toBe(tree[2])
  expect(move({ keys: [7], before: 5, parent: null }).map(({ id }) => id)).toEqual([1, 7, 5, 6])
  expect(move({ keys: [4], before: 2, parent: 1 })[0].children.map(({ id }) => id)).toEqual([4, 2])
  expect(() => move({ keys: [1], before: null, parent: 3 })).toThrow(/has the key .*3/)
  expect(moveRows(rows, { keys: ['3', '1'], before: null }, 'id')).toEqual([rows[1], rows[2], rows[0]])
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
