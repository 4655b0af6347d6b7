import { expect, test } from 'vitest'
import { runQuery } from 'vue-winnow/query'
import { arraySource, sqlSource } from 'vue-winnow/sources'
import { testAggregates } from './differential-aggregates'
import { allConditions, columns, generateQueries, options, rows, where } from './differential-data'
import { dialectName, placesFor } from './sql-flavours'

const byCodePoint = (a, b) => Buffer.compare(Buffer.from(a ?? ''), Buffer.from(b ?? ''))
const lowerAscii = (text) => text?.replace(/[A-Z]/g, (letter) => letter.toLowerCase())

/** The ways in which a back end may differ. Each is a row of a table in docs/back-end-differences.md. */
export const limits = {
  /** The test's tables have the collation "C", or SQLite's BINARY. */
  textSortsByCodePoint: { compareText: byCodePoint },
  /** SAP CAP's order on SQLite: null before '', then by code point but for the case of ASCII letters. */
  textSortsAsNoCase: {
    compareText: (a, b) => +(b === null) - +(a === null) || byCodePoint(lowerAscii(a), lowerAscii(b)),
  },
  /** MySQL cannot compose accents, so it lists a text once for each spelling that is stored. */
  listsEachSpelling: { avoidsInGroups: ({ field, summary }) => field === 'note' && summary !== 'count' },
  refusesLeadingMarks: {
    avoids: ({ condition, value }) =>
      /contain|endsWith/i.test(condition) && /^(\p{M}|[\u1160-\u11ff])/u.test(value),
  },
  refusesToIgnoreAccents: { avoids: (rule) => rule.ignoreAccents },
  /** PostgreSQL's `unaccent` also turns "ß" into "ss". */
  hasItsOwnAccentRules: { avoids: (rule) => rule.ignoreAccents && /ß|ss/i.test(`${rule.value}`) },
  /** The "i" of a note is the lower case of its "İ". */
  lowersOnlyAscii: {
    avoids: ({ field, value, ignoreCase }) =>
      ignoreCase !== false && (field === 'note' ? /[^\0-~]|i/ : /[^\0-~]/).test(`${value}`),
  },
  searchesInsideDecomposedLetters: {
    avoids: (rule) => rule.field === 'note' && /contain|startsWith/i.test(rule.condition),
  },
  /** The OData source joins and sorts the service's groups itself, but for different values leaves the count to it. */
  joinsGroupsLocally: {
    joinsGroupsLocally: true,
    avoidsInGroups: ({ field, summary }) => field === 'note' && summary === 'distinct',
  },
  refusesNumbersThatDoNotFit: {
    avoids: ({ field, value }) =>
      field === 'amount' && [value].flat().some((one) => one && one !== (one | 0)),
  },
}

/** Holds a source of the shared rows against the local engine. */
export function testAgreement(getSource, known = []) {
  const queries = generateQueries((rule) => !known.some(({ avoids }) => avoids?.(rule)))
  const compareText = known.findLast((limit) => limit.compareText)?.compareText
  const sortStrategy = ({ column, read }) =>
    compareText && column.dataType === 'string' ? (a, b) => compareText(read(a), read(b)) : undefined
  const summary = ({ rows, total }) => ({ total, keys: rows.map(({ id }) => id).join() })

  test(`gives the keys, totals and order of the local engine for ${queries.length} queries`, async () => {
    const conditions = new Set()
    let telling = 0
    for (const query of queries) {
      const expected = runQuery(rows, query, { ...options, sortStrategy })
      const actual = await getSource().load(query).then(summary, String)
      expect(actual, JSON.stringify(query)).toEqual(summary(expected))
      const [{ field, condition } = {}] = query.filter.operands
      if (field) conditions.add(`${columns.find((column) => column.field === field).dataType} ${condition}`)
      if (expected.total > 0 && expected.total < rows.length) telling++
    }
    expect(conditions).toEqual(
      new Set(allConditions.map(([{ dataType }, { name }]) => `${dataType} ${name}`)),
    )
    expect(telling).toBeGreaterThan(500)
  }, 240_000)

  test('hands back every value as it was stored', async () => {
    expect((await getSource().load({})).rows).toEqual(rows)
  })

  test('lists the same distinct values', async () => {
    const local = arraySource(rows, options)
    for (const { field, dataType } of columns) {
      for (const query of [{}, where('amount', 'greaterThan', 2), where('amount', 'equals', 7)]) {
        const expected = await local.distinct(field, query)
        const actual = await getSource().distinct(field, query)
        if (dataType === 'string') {
          const listed = known.includes(limits.listsEachSpelling)
            ? [...new Set(actual.map((value) => value?.normalize() ?? null))]
            : actual
          expect(listed.toSorted(byCodePoint), field).toEqual(expected.toSorted(byCodePoint))
          expect(actual.indexOf(null)).toBe(expected.indexOf(null))
        } else expect(actual, field).toEqual(expected)
        expect(await getSource().distinct(field, { ...query, take: 4 }), field).toEqual(actual.slice(0, 4))
      }
    }
  })

  testAggregates(getSource, known)

  test('finds 5,000 keys at once', async () => {
    const keys = Array.from({ length: 5000 }, (_, i) => i * 2)
    expect((await getSource().load(where('id', 'in', keys))).rows).toEqual(
      rows.filter(({ id }) => id % 2 === 0),
    )
  })

  test('refuses a query for the children of a row', async () => {
    await expect(getSource().load({ parent: null })).rejects.toThrow(/no hierarchy/)
  })
}

const definitions = {
  postgres: `id integer PRIMARY KEY, code varchar(40) COLLATE "C", title text, note text, amount integer,
    price numeric(12, 2), share float8, active boolean, due date, seen timestamptz, opens time`,
  sqlite: `id INTEGER PRIMARY KEY, code TEXT, title TEXT, note TEXT, amount INTEGER,
    price NUMERIC, share REAL, active BOOLEAN, due DATE, seen DATETIME, opens TIME`,
  mysql: `id int PRIMARY KEY, code varchar(40), title text, note text, amount int,
    price decimal(12, 2), share double, active boolean, due date, seen datetime(3), opens time`,
  duckdb: `id INTEGER PRIMARY KEY, code VARCHAR, title VARCHAR, note VARCHAR, amount INTEGER,
    price DECIMAL(12, 2), share DOUBLE, active BOOLEAN, due DATE, seen TIMESTAMPTZ, opens TIME`,
}

/** As SQLite's data really is: instants in several spellings. */
function asImported(row) {
  const { id, seen, active } = row
  const inTokyo = seen && new Date(Date.parse(seen) + 9 * 3_600_000).toISOString().replace('Z', '+09:00')
  const spelled = seen && [seen, seen.replace('T', ' ').replace(/(\.000)?Z/, ''), inTokyo][id % 3]
  return { ...row, active: active === null ? null : +active, seen: spelled }
}

const withoutZone = (row) => ({ ...row, seen: row.seen && row.seen.slice(0, -1) })

/** Puts the shared rows in a table, last first so that their order is the query's doing. */
export async function createThings(driver, more = {}) {
  const { execute } = driver
  const dialect = dialectName(driver)
  await execute(`CREATE TABLE things (${definitions[dialect]})`, [])
  const places = placesFor(driver, columns.length)
  for (const row of rows.toReversed()) {
    const stored = { sqlite: asImported, mysql: withoutZone }[dialect]?.(row) ?? row
    await execute(
      `INSERT INTO things VALUES (${places})`,
      columns.map(({ field }) => stored[field]),
    )
  }
  return sqlSource({ ...options, ...driver, table: 'things', ...more })
}
