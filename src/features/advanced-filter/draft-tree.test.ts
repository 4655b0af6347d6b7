import fc from 'fast-check'
import { expect, test } from 'vitest'
import { createSSRApp, h } from 'vue'
import { renderToString } from 'vue/server-renderer'
import { parseQuery } from '../../query'
import { WnAdvancedFilter } from '.'
import { fromDraft, maxDepth, moveNode, nodesOf, placeBeside, toDraft } from './draft-tree'

const columns = [{ field: 'city', dataType: 'string' }]
const rule = fc.string().map((value) => ({ field: 'city', condition: 'contains', value }))
const { tree } = fc.letrec((self) => ({
  tree: fc.record({
    operator: fc.constantFrom('and', 'or'),
    operands: fc.array(fc.oneof({ maxDepth: 4 }, rule, self('tree')), { maxLength: 4 }),
  }),
}))

test('the deepest draft is the deepest filter that parseQuery accepts', () => {
  const nested = (depth) => ({ operator: 'and', operands: depth > 1 ? [nested(depth - 1)] : [] })
  expect(parseQuery({ filter: nested(maxDepth) }, { columns }).filter).toEqual(nested(maxDepth))
  expect(() => parseQuery({ filter: nested(maxDepth + 1) }, { columns })).toThrow('levels of groups')
})

test('a step changes the tree and loses nothing, and the opposite step undoes it', () => {
  fc.assert(
    fc.property(tree, fc.nat(), fc.constantFrom(-1, 1), (json, pick, step) => {
      let count = 0
      const root = toDraft(json, () => ++count)
      const before = JSON.stringify(root)
      const node = count > 1 && nodesOf(root)[1 + (pick % (count - 1))]
      const to = node && placeBeside(root, node, step)
      fc.pre(!!to)
      moveNode(root, node, to)
      expect(JSON.stringify(root)).not.toBe(before)
      expect(new Set(nodesOf(root)).size).toBe(count)
      moveNode(root, node, placeBeside(root, node, -step))
      expect(fromDraft(root)).toEqual(json)
    }),
    { seed: 5, numRuns: 300 },
  )
})

test('a server renders the rules and the preview, the same each time', async () => {
  const modelValue = { operator: 'or', operands: [{ field: 'city', condition: 'contains', value: '<b>' }] }
  const props = { columns, modelValue, data: [{ city: '<b>' }, { city: 'Lima' }] }
  const toHtml = () => renderToString(createSSRApp(() => h(WnAdvancedFilter, props)))
  const html = await toHtml()
  expect(html).toContain('value="&lt;b&gt;"')
  expect(html).toContain('1 of 2 rows')
  expect(await toHtml()).toBe(html)
})
