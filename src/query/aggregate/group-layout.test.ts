import fc from 'fast-check'
import { expect, it } from 'vitest'
import { createEngine } from '../engine'
import { filter, options, sampleRows, sorting } from '../messy.fixture'
import { finish } from '../work'
import { groupRule, measure, plainGroups, rounded } from './aggregate.fixture'
import { layOutGroups } from './group-layout'
import { groupRows, rowsOfGroup } from './group-model'

const rows = sampleRows(80, 11)

/** Every line of the list, and the groups that were picked to differ from their level. */
function plainLayout(query, depth, isPicked) {
  const state = { depth, open: [['no such group']], closed: [[{}], []] }
  const lines = []
  function add(own, parents) {
    const level = parents.length
    const groups = plainGroups(own, { ...query, groupBy: [query.groupBy[level]] })
    groups.forEach(({ key, count, values, rows: inside }, place) => {
      const path = [...(parents.at(-1)?.path ?? []), ...key]
      const isOpen = level < depth !== isPicked(lines.length)
      if (isOpen !== level < depth) state[isOpen ? 'open' : 'closed'].push(path)
      const group = { path, count, values, place, siblings: groups.length, isOpen, start: lines.length }
      lines.push({ parents, group, inside })
      if (isOpen && level + 1 < query.groupBy.length)
        add(
          own.filter((row) => inside.includes(row)),
          [...parents, group],
        )
      else if (isOpen)
        lines.push(...inside.map((row) => ({ parents: [...parents, group], row: rows.indexOf(row) })))
      group.end = lines.length
    })
  }
  add(rows, [])
  return { state, lines }
}

it('lays groups out as a plain reference does', () => {
  const query = fc.record({
    filter: fc.option(filter, { nil: undefined, freq: 2 }),
    sorting,
    groupBy: fc.array(groupRule, { minLength: 1, maxLength: 4 }),
    measures: fc.array(measure, { maxLength: 2 }),
  })
  const round = (group) => group && { ...group, values: rounded(group.values) }
  const property = fc.property(query, fc.nat(4), fc.integer({ min: 2, max: 5 }), (asked, depth, every) => {
    const { state, lines } = plainLayout(asked, depth, (position) => position % every === 1)
    const { model, work } = groupRows(createEngine(rows, options), asked, depth)
    finish(work)
    const layout = layOutGroups(model, state)
    expect(layout.count).toBe(lines.length)
    const positions = [-1, ...lines.keys(), lines.length]
    expect(
      positions.map((at) => [round(layout.groupAt(at)), layout.rowAt(at), layout.groupsAbove(at).map(round)]),
    ).toEqual(positions.map((at) => [lines[at]?.group, lines[at]?.row, lines[at]?.parents ?? []]))
    expect(rows.map((_, row) => layout.positionOfRow(row) ?? -1)).toEqual(
      rows.map((_, row) => lines.findIndex((line) => line.row === row)),
    )
    const headers = lines.filter(({ group }) => group)
    expect(
      headers.map(({ group }) => [layout.find(group.path).start, [...rowsOfGroup(model, group.path)].sort()]),
    ).toEqual(
      headers.map(({ group, inside }) => [group.start, inside.map((row) => rows.indexOf(row)).sort()]),
    )
  })
  fc.assert(property, { seed: 4, numRuns: 60 })
})

it('has the top level before the others, and says when a layout lacks something', () => {
  const query = { groupBy: [{ field: 'active' }, { field: 'day' }], measures: [] }
  const { model, work } = groupRows(createEngine(rows, options), query)
  const states = () =>
    [0, 1, 2]
      .map((depth) => layOutGroups(model, { depth, open: [], closed: [] }))
      .map(({ hasLevels, isComplete }) => +hasLevels + +isComplete)
  const seen = new Set([states().join()])
  while (!work.next().done) seen.add(states().join())
  expect([...seen, states().join()]).toEqual(['0,0,0', '2,0,0', '2,2,1', '2,2,2'])
})
