import fc from 'fast-check'
import { beforeEach, describe, expect, test } from 'vitest'
import { runAggregate, runTreeQuery } from 'vue-winnow/query'
import { sqlSource } from 'vue-winnow/sources'
import { forests, treeColumns, treeOptions, treeQueries, walk } from '../src/query/hierarchy/trees.fixture'
import { where } from './differential-data'

export const editableTree = {
  ...treeOptions,
  columns: treeColumns.map((column) => ({ ...column, editable: true })),
}

const chain = (length) =>
  Array.from({ length }, (_, id) => ({ id, parent: id ? id - 1 : null, name: `n${id}`, size: null }))
const keysIn = async (source) => (await source.load({})).rows.map(({ id }) => id)

/** `open` gives a source that holds the rows. */
export function testTreeSource(open) {
  test('gives the tree that local filtering does', async () => {
    await fc.assert(
      fc.asyncProperty(forests, treeQueries, fc.nat(4), fc.nat(3), async (rows, query, skip, take) => {
        const source = await open(rows)
        const local = (one) => runTreeQuery(rows, one, treeOptions)
        expect(await walk((one) => source.load(one), query)).toEqual(await walk(local, query))
        // A parent may be a row that the filter has taken away, or none at all.
        const below = [999, ...rows.slice(0, 2).map(({ id }) => id)].map((parent) => ({ ...query, parent }))
        for (const one of [query, { ...query, skip, take, parent: null }, ...below]) {
          expect(await source.load(one)).toEqual(local(one))
        }
        const { filter, treeFilterMode } = query
        const totals = {
          groupBy: [{ field: 'size', bucket: 2 }],
          measures: [{ field: 'id', summary: 'sum' }],
        }
        expect(await source.aggregate({ filter, treeFilterMode, ...totals })).toEqual(
          runAggregate(local(query).rows, totals, treeOptions),
        )
      }),
      { seed: 11, numRuns: 80 },
    )
  }, 60_000)

  test('finds the end of a deep chain', async () => {
    const source = await open(chain(500))
    const query = { ...where('name', 'equals', 'n499'), parent: null }
    expect((await source.load(query)).states).toEqual([
      { hasChildren: true, leadsToMatch: true, ancestorOnly: true },
    ])
    expect((await source.load({ ...query, treeFilterMode: 'matchesOnly' })).rows).toMatchObject([{ id: 499 }])
  })

  test('deletes the descendants of a row, and refuses to make a cycle', async () => {
    const source = await open(chain(6))
    const move = (key, parent) => ({ type: 'update', key, values: { parent } })
    await expect(source.save([move(1, 3)])).rejects.toThrow(/its own ancestor/)
    await source.save([move(5, 0), { type: 'delete', key: 3 }, { type: 'delete', key: 1 }])
    expect(await keysIn(source)).toEqual([0, 5])
  })
}

export function testTrees(getDriver) {
  describe('a hierarchy', () => {
    const source = (more?) =>
      sqlSource({
        ...editableTree,
        ...getDriver(),
        table: 'nodes',
        where: (bind) => `shop = ${bind(1)}`,
        ...more,
      })
    const run = (sql) => getDriver().execute(sql, [])
    async function insert(rows, shop) {
      const values = rows.map(
        ({ id, parent, name, size }) => `(${id}, ${parent}, ${name && `'${name}'`}, ${size}, ${shop})`,
      )
      if (rows.length) await run(`INSERT INTO nodes VALUES ${values.join()}`)
    }
    beforeEach(async () => {
      await run('DROP TABLE IF EXISTS nodes')
      await run(
        'CREATE TABLE nodes (id integer PRIMARY KEY, parent integer, name text, size integer, shop integer)',
      )
    })

    // Another shop has a child under every row, and the parent that ours are missing.
    testTreeSource(async (rows) => {
      await run('DELETE FROM nodes')
      await insert(rows, 1)
      const others = rows.map(({ id }) => ({ id: id + 2000, parent: id, name: 'ape', size: 3 }))
      await insert([...others, { id: 999, parent: 0, name: 'ape', size: 3 }], 2)
      return source()
    })

    test("a delete stops at another tenant's row", async () => {
      await insert(chain(4), 1)
      await run('UPDATE nodes SET shop = 2 WHERE id = 2')
      await source().save([{ type: 'delete', key: 0 }])
      expect(await keysIn(source({ where: undefined }))).toEqual([2, 3])
      await expect(source().save([{ type: 'delete', key: 2 }])).rejects.toThrow(/does not exist/)
    })

    test('a cycle in the table ends every walk', async () => {
      await insert(chain(5), 1)
      await run('UPDATE nodes SET parent = 4 WHERE id = 2')
      for (const treeFilterMode of ['withAncestors', 'withDescendants', 'matchesOnly']) {
        const query = { ...where('name', 'in', ['n1', 'n3']), treeFilterMode }
        const lines = await walk((one) => source().load(one), query)
        expect(lines.map(({ id }) => id)).toEqual(treeFilterMode === 'matchesOnly' ? [1] : [0, 1])
        expect((await source().load({ ...query, parent: 3 })).total).toBe(1)
      }
      await source().save([{ type: 'delete', key: 3 }])
      expect(await keysIn(source())).toEqual([0, 1])
    })

    test('refuses a parent that cannot be a key', async () => {
      await expect(source().load({ parent: 'one' })).rejects.toThrow('`parent` must be a number, not "one"')
    })
  })
}
