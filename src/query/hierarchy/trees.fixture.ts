import fc from 'fast-check'

export const treeColumns = [
  { field: 'id', dataType: 'number' },
  { field: 'parent', dataType: 'number' },
  { field: 'name', dataType: 'string' },
  { field: 'size', dataType: 'number' },
] as const

export const treeOptions = { columns: treeColumns, primaryKey: 'id', foreignKey: 'parent' }

/** Flat rows in the order of their keys. A parent may come after its child, or be missing. */
export const forests = fc
  .array(
    fc.record({
      place: fc.nat(1000),
      pick: fc.nat(1000),
      name: fc.constantFrom('ant', 'ape', 'bee', 'cat', 'dog', 'eel', null),
      size: fc.option(fc.nat(5), { nil: null }),
    }),
    { maxLength: 30, size: 'max' },
  )
  .map((seeds) => {
    const byAge = seeds.map((_, id) => id).sort((a, b) => seeds[a].place - seeds[b].place)
    return seeds.map(({ pick, name, size }, id) => {
      const elders = byAge.slice(0, byAge.indexOf(id))
      const parent = pick % 11 === 0 ? 999 : pick % 7 === 0 ? null : (elders[pick % elders.length] ?? null)
      return { id, parent, name, size }
    })
  })

const rules = fc.oneof(
  fc.record({
    field: fc.constant('name'),
    condition: fc.constantFrom('contains', 'doesNotContain', 'startsWith'),
    value: fc.constantFrom('a', 'e', 'dog'),
  }),
  fc.record({
    field: fc.constant('size'),
    condition: fc.constantFrom('equals', 'greaterThan', 'doesNotEqual', 'empty'),
    value: fc.nat(5),
  }),
)

export const treeQueries = fc.record({
  filter: fc.option(
    fc.record({ operator: fc.constantFrom('and', 'or'), operands: fc.array(rules, { maxLength: 2 }) }),
    { nil: undefined },
  ),
  sorting: fc.array(
    fc.record({ field: fc.constantFrom('name', 'size'), direction: fc.constantFrom('asc', 'desc') }),
    { maxLength: 2 },
  ),
  treeFilterMode: fc.constantFrom(undefined, 'withAncestors', 'withDescendants', 'matchesOnly'),
})

/** Asks for one level after another, and gives the rows in the order that they would show. */
export async function walk(load, query, parent = null, depth = 0) {
  const { rows, states, total } = await load({ ...query, parent })
  const lines = []
  for (const [index, { id }] of rows.entries()) {
    lines.push({ id, depth, siblings: total, ...states[index] })
    if (states[index].hasChildren) lines.push(...(await walk(load, query, id, depth + 1)))
  }
  return lines
}
