import fc from 'fast-check'
import { expect, test } from 'vitest'
import { fromTokens, toTokens } from './tokens'
import { joinList, splitList } from './value-list'

const { group } = fc.letrec((tie) => ({
  group: fc.record({
    operator: fc.constantFrom('and', 'or'),
    operands: fc.array(
      fc.oneof(
        { maxDepth: 3 },
        fc.nat(4).map((value) => ({ field: 'f', condition: 'equals', value })),
        tie('group'),
      ),
      { maxLength: 3 },
    ),
  }),
}))

/** Undefined for a group that is left out. */
function holds(node, truths) {
  if (!node.operands) return truths[node.value]
  const parts = node.operands.map((operand) => holds(operand, truths)).filter((part) => part !== undefined)
  return parts.length ? parts[node.operator === 'and' ? 'every' : 'some'](Boolean) : undefined
}

test('a filter means the same after being written as one line', () => {
  const truthsOfRules = fc.array(fc.boolean(), { minLength: 5, maxLength: 5 })
  fc.assert(
    fc.property(
      group,
      truthsOfRules,
      (tree, truths) => void expect(holds(fromTokens(toTokens(tree)), truths)).toBe(holds(tree, truths)),
    ),
    { seed: 1, numRuns: 2000 },
  )
})

test('any list of texts survives being typed on one line', () => {
  const texts = fc.array(fc.string({ unit: fc.constantFrom('a', ';', '"', ' ') }))
  fc.assert(
    fc.property(texts, (items) => void expect(splitList(joinList(items))).toEqual(items)),
    { seed: 1, numRuns: 1000 },
  )
})
