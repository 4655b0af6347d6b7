import fc from 'fast-check'
import { describe, expect, test } from 'vitest'
import { parseQuery, runQuery, runTreeQuery } from '..'
import { createEngine } from '../engine'
import { finish } from '../work'
import { arrange } from './arrange'
import { buildHierarchy } from './hierarchy'
import { linkSiblings, nextRow } from './links'
import { createOutline } from './outline'
import { forests, treeOptions, treeQueries, walk } from './trees.fixture'

const build = (rows, options: object = treeOptions) => finish(buildHierarchy(rows, options))
const nested = { primaryKey: 'id', childDataKey: 'children' }

/** The same tree, worked out the slow and plain way. */
function plainTree(rows, { filter, sorting, treeFilterMode }) {
  const above = (row) => {
    const parent = rows.find(({ id }) => id === row.parent)
    return parent ? [parent, ...above(parent)] : []
  }
  const isFiltered = !!filter?.operands.length
  const matches = new Set(runQuery(rows, { filter }, treeOptions).rows)
  const leadsToMatch = (row) => isFiltered && [...matches].some((match) => above(match).includes(row))
  const counts = (row) =>
    matches.has(row) || (treeFilterMode === 'withDescendants' && above(row).some((one) => matches.has(one)))
  const kept = runQuery(rows, { sorting }, treeOptions).rows.filter(
    (row) => counts(row) || (treeFilterMode !== 'matchesOnly' && leadsToMatch(row)),
  )
  const childrenOf = (parent) => kept.filter((row) => above(row).find((one) => kept.includes(one)) === parent)
  const level = (parent, depth) =>
    childrenOf(parent).flatMap((row: { id: number }, _, siblings) => [
      {
        id: row.id,
        depth,
        siblings: siblings.length,
        hasChildren: childrenOf(row).length > 0,
        leadsToMatch: leadsToMatch(row),
        ancestorOnly: !counts(row),
      },
      ...level(row, depth + 1),
    ])
  return { lines: level(undefined, 0), listed: kept.filter(counts) }
}

describe('a query on a hierarchy', () => {
  test('gives the tree that the plain way does, in every mode', async () => {
    await fc.assert(
      fc.asyncProperty(forests, treeQueries, async (rows, query) => {
        const load = (one) => runTreeQuery(rows, one, treeOptions)
        const { lines, listed } = plainTree(rows, query)
        expect(await walk(load, query)).toEqual(lines)
        expect(load(query).rows).toEqual(listed)
        expect(load({ ...query, parent: null }).totalInTree).toBe(listed.length)
      }),
      { seed: 7, numRuns: 200 },
    )
  })

  test('is not misled by the sorted tree that it remembers', () => {
    fc.assert(
      fc.property(forests, treeQueries, treeQueries, (rows, first, second) => {
        const newData = () => ({
          hierarchy: build(rows),
          engine: createEngine(rows, treeOptions),
          options: treeOptions,
        })
        const data = newData()
        for (const query of [
          { sorting: first.sorting },
          first,
          { ...second, sorting: first.sorting },
          second,
        ])
          expect(finish(arrange(data, query))).toEqual(finish(arrange(newData(), query)))
      }),
      { seed: 7, numRuns: 60 },
    )
  })

  test('takes only a known filter mode', () => {
    expect(parseQuery({ treeFilterMode: 'matchesOnly' }, treeOptions)).toEqual({
      treeFilterMode: 'matchesOnly',
    })
    expect(() => parseQuery({ treeFilterMode: 'all' }, treeOptions)).toThrow(
      /`treeFilterMode` must be .*"all"/,
    )
  })
})

describe('building a hierarchy', () => {
  test('finds a parent whose key is spelled as text', () => {
    const { links } = build([{ id: 2, parent: '1' }, { id: 1 }, { id: '03' }, { id: 4, parent: 3 }])
    expect([...links.depths]).toEqual([1, 0, 0, 0])
  })

  test('finds every key and no other, whether or not the keys ascend', () => {
    const number = fc.oneof(
      fc.integer({ min: -20, max: 60 }),
      fc.double({ noNaN: true }).map((id) => id + 0),
    )
    fc.assert(
      fc.property(fc.uniqueArray(number, { maxLength: 60, size: 'max' }), fc.array(number), (ids, others) => {
        for (const keys of [ids, ids.toSorted((a, b) => a - b)]) {
          const { rowOf } = build(keys.map((id) => ({ id })))
          for (const key of [...keys, ...others, ...keys.map(String), NaN])
            expect(rowOf(key) ?? -1).toBe(keys.indexOf(key as number))
        }
      }),
      { seed: 7, numRuns: 100 },
    )
  })

  test('names the keys of a cycle, and not those that hang from it', () => {
    const rows = [{ id: 'x', parent: 'a' }, { id: 'a', parent: 'b' }, { id: 'b', parent: 'a' }, { id: 'r' }]
    expect(() => build(rows)).toThrow(/: "a" → "b" → "a"\.$/)
    expect(() => build([{ id: 1, parent: 1 }])).toThrow('1 → 1')
    const loop = { id: 1, children: [{ id: 2, children: [] }] }
    loop.children[0].children.push(loop)
    expect(() => build([loop], nested)).toThrow('1 → 2 → 1')
  })

  test('names other mistakes', () => {
    expect(() => build([{ id: 1, children: [{ id: 1 }] }], nested)).toThrow('Duplicate key 1')
    expect(() => build([{ id: 1 }, {}])).toThrow('Row 1 has no value for the primary key "id"')
    expect(() => build([{ id: 1, children: 'a' }], nested)).toThrow('"children" must hold an array')
    expect(() => build([], { primaryKey: 'id' })).toThrow('needs either a `childDataKey`')
  })

  test('takes a chain 10,000 deep, flat or nested', () => {
    const flat = Array.from({ length: 10_000 }, (_, id) => ({ id, parent: id - 1 })).reverse()
    const roots = flat.reduce((children, { id }) => [{ id, children }], [])
    for (const { links, rowOf } of [build(flat), build(roots, nested)]) {
      const outline = finish(createOutline(finish(linkSiblings(links)), new Uint8Array(links.top).fill(1)))
      expect(outline.rowAt(9999)).toBe(rowOf(9999))
      expect(links.depths[rowOf(9999)]).toBe(9999)
    }
  })
})

test('an outline follows any series of toggles', () => {
  fc.assert(
    fc.property(forests, fc.nat(), fc.array(fc.tuple(fc.nat(), fc.boolean())), (rows, bits, toggles) => {
      const links = finish(linkSiblings(build(rows).links))
      const open = Uint8Array.from(rows, (_, row) => (bits >> row) & 1)
      const outline = finish(createOutline(links, open.slice()))
      for (const [pick, isOpen] of rows.length ? toggles : []) {
        open[pick % rows.length] = +isOpen
        outline.setOpen(pick % rows.length, isOpen)
      }
      const shows = (row) =>
        links.parents[row] === links.top || (open[links.parents[row]] && shows(links.parents[row]))
      const shown = []
      for (let row = nextRow(links, links.top); row !== links.top; row = nextRow(links, row)) {
        if (shows(row)) shown.push(row)
        expect(outline.positionOf(row)).toBe(shows(row) ? shown.length - 1 : undefined)
      }
      expect(Array.from({ length: outline.length() }, (_, position) => outline.rowAt(position))).toEqual(
        shown,
      )
    }),
    { seed: 7, numRuns: 300 },
  )
})
