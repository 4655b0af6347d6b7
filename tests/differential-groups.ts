// What aggregate queries must get right on a SQL table, beyond the shared rows.
import { afterAll, beforeAll, describe, expect, test } from 'vitest'
import { runAggregate } from 'vue-winnow/query'
import { sqlSource } from 'vue-winnow/sources'
import { dialectName } from './sql-flavours'

const columns = [
  { field: 'id', dataType: 'number' },
  { field: 'shop', dataType: 'number' },
  { field: 'name', dataType: 'string' },
  { field: 'big', dataType: 'number' },
  { field: 'rate', dataType: 'number' },
  { field: 'tenth', dataType: 'number' },
  { field: 'stamp', dataType: 'dateTime', epoch: 'seconds' },
]
const names = ['a', 'A', 'á', 'a ', '', null, 'a']
const bigs = ['9223372036854775807', '9223372036854775806', '9007199254740993', null]
const stamps = [
  // Either side of a New York midnight: in summer before 1970, now and after 2050, and in local mean time.
  ...['1950-07-01T04:00', '2024-07-01T04:00', '2090-07-01T04:00', '9000-07-01T04:00'],
  '1880-07-01T04:56:02',
].flatMap((time) => [-1, 0].map((step) => Date.parse(`${time}Z`) / 1000 + step))
const stored = Array.from({ length: 1000 }, (_, id) => ({
  id,
  shop: id % 2,
  name: names[id % 7],
  big: bigs[id % 4],
  rate: [0.7, -0.7, 0.3, -0.01, 0.01][id % 5],
  tenth: 0.1,
  stamp: stamps[id % 10],
}))
const rows = stored.map((row) => ({ ...row, stamp: row.stamp * 1000 }))
const measure = (field, summary) => ({ field, summary })

/** `types` names the database's 4-byte and 8-byte floats, and its text in a collation that ignores case. */
export function testSqlGroups(getDriver, types) {
  describe('aggregate queries', () => {
    const statements = []
    function source(more?) {
      const driver = getDriver()
      const execute = (...given) => (statements.push(given[0]), driver.execute(...given))
      return sqlSource({ ...driver, execute, table: 'sales', primaryKey: 'id', columns, ...more })
    }
    const unordered = ({ groups, total }) => ({ total, groups: new Set(groups) })
    async function expectAgreement(query, more?) {
      const expected = runAggregate(rows, query, { columns, ...more })
      expect(await source(more).aggregate(query)).toEqual(expected)
      return expected.groups
    }

    beforeAll(async () => {
      const { execute } = getDriver()
      await execute(
        `CREATE TABLE sales (id integer, shop integer, name ${types.caseBlindText}, big bigint,
          rate ${types.float}, tenth ${types.double}, stamp bigint)`,
        [],
      )
      const literal = (value, i) => (value === null ? 'NULL' : i === 2 ? `'${value}'` : value)
      await execute(
        `INSERT INTO sales VALUES ${stored.map((row) => `(${Object.values(row).map(literal)})`)}`,
        [],
      )
      await execute('CREATE VIEW tenths AS SELECT a.id, a.tenth FROM sales a CROSS JOIN sales b', [])
    })
    afterAll(() => getDriver().execute('DROP VIEW tenths', []))

    test('tell texts apart that the collation does not, and join null with empty text', async () => {
      const query = { groupBy: [{ field: 'name' }], measures: [] }
      const answer = await source().aggregate(query)
      expect(unordered(answer)).toEqual(unordered(runAggregate(rows, query, { columns })))
      const pages = [0, 1, 2, 3, 4].map((skip) => source().aggregate({ ...query, skip, take: 1 }))
      expect((await Promise.all(pages)).flatMap(({ groups }) => groups)).toEqual(answer.groups)
      const [{ values }] = await expectAgreement({ groupBy: [], measures: [measure('name', 'distinct')] })
      expect(values).toEqual([4])
    })

    test('stay inside `scope` and `where`, in one statement', async () => {
      const own = source({ scope: { shop: 1 }, where: (bind) => `id < ${bind(10)}`, timeZone: 'UTC' })
      statements.length = 0
      const query = { groupBy: [{ field: 'id', bucket: 4 }], measures: [measure('id', 'sum')], take: 1 }
      expect(await own.aggregate(query)).toEqual({ groups: [{ key: [0], count: 2, values: [4] }], total: 3 })
      expect(statements.filter((sql) => sql.includes('GROUP BY'))).toHaveLength(1)
      expect(await own.aggregate({ ...query, skip: 3 })).toEqual({ groups: [], total: 3 })
    })

    test('join a text with its decomposed spelling on any page, and take a second statement only for that', async () => {
      const spelled = [
        { ...columns[2], expression: `CASE WHEN id = 0 THEN 'a\u0301' ELSE name END` },
        columns[0],
      ]
      async function ask(own) {
        statements.length = 0
        const query = { groupBy: [{ field: 'name' }], measures: [], take: 1 }
        const { total } = await source({ columns: own }).aggregate(query)
        return [total, statements.filter((sql) => sql.includes('GROUP BY')).length]
      }
      expect(await ask(columns)).toEqual([5, 1])
      expect(await ask(spelled)).toEqual(dialectName(getDriver()) === 'mysql' ? [6, 1] : [5, 2])
    })

    test('keep every digit of large keys and ends, and add past 64 bits', async () => {
      const measures = [measure('big', 'min'), measure('big', 'max'), measure('big', 'distinct')]
      expect((await expectAgreement({ groupBy: [], measures }))[0].values).toEqual([bigs[2], bigs[0], 3])
      for (const bucket of [undefined, 10])
        expect(await expectAgreement({ groupBy: [{ field: 'big', bucket }], measures: [] })).toHaveLength(4)
      const { groups } = await source().aggregate({ groupBy: [], measures: [measure('big', 'sum')] })
      expect(groups[0].values[0] / (250 * (2 ** 64 + 2 ** 53))).toBeCloseTo(1, 12)
    })

    test('put a 4-byte float in the bucket that its digits show', async () => {
      const groups = await expectAgreement({ groupBy: [{ field: 'rate', bucket: 0.1 }], measures: [] })
      expect(groups.map(({ key }) => key[0])).toEqual([-0.7, -0.1, 0, 0.3, 0.7])
    })

    test('add a million tenths to 12 digits', async () => {
      const tenths = source({ table: 'tenths', columns: [columns[0], columns[5]] })
      const { groups } = await tenths.aggregate({ groupBy: [], measures: [measure('tenth', 'sum')] })
      expect(groups[0].values[0]).toBeCloseTo(100_000, 7)
    })

    test.each([
      ['America/New_York', undefined],
      ['America/New_York', 0],
      ['Australia/Lord_Howe', 1],
      ['UTC', undefined],
    ])('put instants of any century in the days of %s (take: %s)', async (timeZone, take) => {
      await expectAgreement(
        { groupBy: [{ field: 'stamp', bucket: 'day' }], measures: [], take },
        { timeZone },
      )
    })
  })
}
