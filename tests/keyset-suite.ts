import fc from 'fast-check'
import { beforeAll, describe, expect, test } from 'vitest'
import { QueryError } from 'vue-winnow/query'
import { sqlSource } from 'vue-winnow/sources'

const standard = { name: 'varchar(20)', big: 'bigint', ratio: 'double precision', small: 'real', day: 'date' }

/** The types of each database's columns. */
export const keysetTypes = {
  postgres: { ...standard, price: 'numeric(30, 10)', seen: 'timestamptz', flag: 'boolean', at: 'time' },
  sqlite: {
    ...standard,
    price: 'real',
    seen: 'text',
    flag: 'integer',
    at: 'text',
    name: 'text COLLATE NOCASE',
  },
  mysql: {
    ...standard,
    price: 'decimal(30, 10)',
    seen: 'datetime(6)',
    flag: 'boolean',
    at: 'time(6)',
    small: 'float',
  },
  duckdb: { ...standard, price: 'decimal(30, 10)', seen: 'timestamptz', flag: 'boolean', at: 'time' },
}

// Neighbours differ by less than a JavaScript number or a `Date` can tell.
const literals = {
  name: [`''`, `'a'`, `'A'`, `'a '`, `'b'`, `'é'`, `'e'`, `'o''x'`, `'10'`, `'9'`, `'😀'`],
  big: ['-9223372036854775807', '0', '9007199254740992', '9007199254740993', '9007199254740994'],
  ratio: ['-1e300', '1e-300', '0.1', '0.3', '0.30000000000000004', '1e21', '2'],
  small: ['0.1', '0.2', '1.0000001', '1.0000002', '16777216'],
  price: ['-0.5', '12345678901234567890.0000000001', '12345678901234567890.0000000002', '3'],
  day: [`'1969-12-31'`, `'2024-02-29'`, `'2024-03-01'`],
  seen: ['00.000001', '00.000002', '00.000999', '00.001', '01'].map((end) => `'2024-11-03 01:30:${end}'`),
  flag: ['TRUE', 'FALSE'],
  at: [`'00:00:00'`, `'13:05:00.000001'`, `'13:05:00.000002'`],
}
const fields = Object.keys(literals)
const options = [
  { value: 'b', label: 'First' },
  { value: 'a', label: 'Last' },
  { value: '9', label: 'Last' },
]
const columns = [
  ...['part', 'line', 'big', 'ratio', 'small', 'price'].map((field) => ({ field, dataType: 'number' })),
  { field: 'name', dataType: 'string' },
  { field: 'kind', column: 'name', dataType: 'string', options },
  { field: 'day', dataType: 'date' },
  { field: 'seen', dataType: 'dateTime' },
  { field: 'seenOn', column: 'seen', dataType: 'date' },
  { field: 'flag', dataType: 'boolean' },
  { field: 'at', dataType: 'time' },
  { field: 'rest', expression: 'line % 3', dataType: 'number', notBlank: true },
]

const anyCells = fc.tuple(...fields.map((field) => fc.constantFrom('NULL', ...literals[field])))
const anySorting = fc.uniqueArray(
  fc.record({
    field: fc.constantFrom(...columns.map(({ field }) => field)),
    direction: fc.constantFrom('asc', 'desc'),
  }),
  { maxLength: 4, selector: ({ field }) => field },
)
const keysOf = (rows) => rows.map(({ part, line }) => `${part} ${line}`)
const overHttp = (value) => JSON.parse(JSON.stringify(value))

export function testKeyset(getDriver, types, numRuns = 60) {
  describe('cursors', () => {
    const source = (table = 'walked') =>
      sqlSource({ ...getDriver(), table, primaryKey: ['part', 'line'], columns })
    const execute = (sql) => getDriver().execute(sql, [])
    const load = (query, hints?, table?) =>
      source(table).load(query, undefined, undefined, hints).then(overHttp)
    const insert = (rows, from, table = 'walked') =>
      execute(`INSERT INTO ${table} VALUES ${rows.map((cells, i) => `(${i % 3}, ${from + i}, ${cells})`)}`)

    beforeAll(async () => {
      const definitions = fields.map((field) => `"${field}" ${types[field]}`).join(', ')
      for (const [table, count] of [
        ['walked', 60],
        ['jumped', 1100],
      ]) {
        await execute(`DROP TABLE IF EXISTS ${table}`)
        const create = `CREATE TABLE ${table} (part integer, line integer, ${definitions}, PRIMARY KEY (part, line))`
        await execute(types === keysetTypes.mysql ? create.replaceAll('"', '`') : create)
        await insert(fc.sample(anyCells, { seed: 1, numRuns: count }), 0, table)
      }
    })

    test('a walk in either direction gives the rows of one sorted read', async () => {
      const property = fc.asyncProperty(anySorting, fc.constantFrom(5, 12), async (sorting, take) => {
        const { rows } = await load({ sorting })
        let chunk = await load({ sorting, take }, { count: false })
        for (let skip = take; skip < rows.length; skip += take) {
          chunk = await load({ sorting, skip, take }, { count: false, after: chunk.next })
          expect(chunk).toMatchObject({ continued: true, rows: rows.slice(skip, skip + take) })
        }
        expect([chunk.next, chunk.total]).toEqual([undefined, rows.length])
        for (let skip = rows.length - 2 * take; skip >= 0; skip -= take) {
          chunk = await load({ sorting, skip, take }, { count: false, before: chunk.previous })
          expect(chunk).toMatchObject({ continued: true, rows: rows.slice(skip, skip + take) })
        }
      })
      const examples = columns.flatMap(({ field }) =>
        ['asc', 'desc'].map((direction) => [[{ field, direction }], 12]),
      )
      await fc.assert(property, { seed: 2, numRuns: examples.length + numRuns, examples })
    })

    test('no row repeats or goes missing when others are added between the chunks', async () => {
      const additions = fc.array(fc.array(anyCells, { minLength: 1, maxLength: 3 }), { minLength: 3 })
      const property = fc.asyncProperty(anySorting, additions, async (sorting, added) => {
        try {
          const walked = []
          const expected = []
          let after
          for (let step = 0; step === 0 || after; step++) {
            const all = keysOf((await load({ sorting })).rows)
            const start = all.indexOf(walked.at(-1)) + 1
            expected.push(...all.slice(start, start + 15))
            const chunk = await load({ sorting, skip: walked.length, take: 15 }, { count: false, after })
            walked.push(...keysOf(chunk.rows))
            after = chunk.next
            if (added[step]) await insert(added[step], 1000 + 10 * step)
          }
          expect(walked).toEqual(expected)
          expect(walked.filter((key) => key.split(' ')[1] < 1000)).toHaveLength(60)
        } finally {
          await execute('DELETE FROM walked WHERE line >= 1000')
        }
      })
      await fc.assert(property, { seed: 3, numRuns: numRuns / 3 })
    })

    test('a far jump gives the rows at its offset, and none past the end', async () => {
      const filter = { operator: 'and', operands: [{ field: 'line', condition: 'greaterThan', value: 9 }] }
      for (const sorting of fc.sample(anySorting, { seed: 4, numRuns: 10 })) {
        const { rows } = await load({ filter, sorting, skip: 990, take: 100 }, undefined, 'jumped')
        const far = await load({ filter, sorting, skip: 1040, take: 20 }, undefined, 'jumped')
        expect(far).toEqual({ rows: rows.slice(50, 70), total: 1090 })
      }
      expect(await load({ skip: 2000, take: 5 }, { count: false }, 'jumped')).toEqual({
        rows: [],
        total: 1100,
      })
    })

    test('going back to the top after rows were added there starts at the real first row', async () => {
      const { previous } = await load({ skip: 10, take: 10 }, { count: false })
      await insert(fc.sample(anyCells, { seed: 5, numRuns: 1 }), -1)
      const top = await load({ skip: 0, take: 10 }, { count: false, before: previous })
      await execute('DELETE FROM walked WHERE line < 0')
      expect([top.continued, top.rows[0].line]).toEqual([undefined, -1])
    })

    test('a cursor that was changed is refused or ignored, and is never part of a statement', async () => {
      const query = { sorting: [{ field: 'big', direction: 'desc' }], skip: 10, take: 10 }
      const { rows, previous } = await load(query, {})
      for (const after of ['next', '{}', 7]) await expect(load(query, { after })).rejects.toThrow(QueryError)
      const [order, ...values] = JSON.parse(previous)
      for (const parts of [
        ['name asc', ...values],
        [order, ...values, '1'],
        [order, {}, [], true],
        [order, ...values.map(() => `1') OR 1=1 --`)],
      ]) {
        const answer = await load(query, { after: JSON.stringify(parts) })
        expect([answer.rows, answer.continued]).toEqual([rows, undefined])
      }
    })
  })
}
