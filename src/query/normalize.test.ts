import fc from 'fast-check'
import { expect, it } from 'vitest'
import { allOf, filter, options, plainOrder, sampleRows, spelled, where } from './messy.fixture'
import { normalizeFilter } from './normalize'
import { textFolder } from './text'

/** A back end in a few lines, which knows the primitives and no condition. */
function passes(row, node) {
  if (node.kind === 'group')
    return node.operands[node.operator === 'and' ? 'every' : 'some']((operand) => passes(row, operand))
  const { field } = node.column
  if (node.kind === 'null') return (row.raw[field] == null) !== node.negated
  if (row.meant[field] === null) return node.blanksPass
  const read = (value) =>
    field === 'name' ? textFolder(node)(value) : field === 'size.value' ? Number(value) : value
  const cell = read(
    field === 'time' || node.toTheSecond ? spelled(field, row.meant[field]) : row.meant[field],
  )
  const tests = {
    any: () => true,
    compare: (value = read(node.value)) =>
      node.operator.includes(cell === value ? '=' : cell < value ? '<' : '>'),
    range: () => cell >= read(node.from) && (node.closed ? cell <= read(node.to) : cell < read(node.to)),
    text: (value = read(node.value)) =>
      node.match === 'equals' ? cell === value : cell[node.match.replace('contains', 'includes')](value),
    list: () => node.values.map(read).includes(cell),
  }
  return tests[node.kind]() !== node.negated
}

it('gives primitives that keep the same rows', () => {
  const rows = sampleRows(150, 2)
  const property = fc.property(filter, (tree) => {
    const normal = normalizeFilter(tree, options)
    expect([...rows.keys()].filter((i) => !normal || passes(rows[i], normal))).toEqual(
      plainOrder(rows, { filter: tree }),
    )
  })
  fc.assert(property, { seed: 6, numRuns: 500 })
})

it.each([
  [where('at', 'today'), { kind: 'range', from: '2024-03-10T05:00:00.000Z', to: '2024-03-11T04:00:00.000Z' }],
  [where('day', 'doesNotEqual', '2024-02-29'), { to: '2024-03-01', negated: true, blanksPass: true }],
  [where('day', 'after', '9999-12-31'), { kind: 'any', negated: true, blanksPass: false }],
  [where('time', 'at', '23:59:59'), { kind: 'compare', operator: '>=', value: '23:59:59' }],
  [where('name', 'notIn', [null]), { kind: 'any', negated: false, blanksPass: false }],
  [
    allOf(allOf(), where('name', 'in', ['e\u0301', 'é', null])),
    { values: ['é'], blanksPass: true, ignoreCase: true },
  ],
])('normalises %j', (tree, expected) => {
  expect(normalizeFilter(tree, options)).toMatchObject(expected)
})
