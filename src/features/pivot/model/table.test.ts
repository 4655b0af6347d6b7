// Seeded pivots, held against array methods that share no code with the kit.
import fc from 'fast-check'
import initSqlJs from 'sql.js'
import { beforeAll, describe, expect, test } from 'vitest'
import { runQuery } from 'vue-winnow/query'
import { sqliteDriver, sqlSource } from 'vue-winnow/sources'
import { createEngine } from '../../../query/engine'
import { cellFilter } from '../use-model'
import { answerCache } from './answer-cache'
import { buildTable, completeRows, missingRows } from './build-table'
import { localGroups } from './local-groups'
import { remoteGroups } from './remote-groups'
import { runLoading } from './run-loading'
import { TooManyGroups } from './table'

const columns = [
  { field: 'id', dataType: 'number' },
  { field: 'name', dataType: 'string' },
  { field: 'tag', dataType: 'string' },
  { field: 'day', dataType: 'date' },
  { field: 'paid', dataType: 'boolean' },
  { field: 'amount', dataType: 'number' },
]
const options = { columns, locale: 'en', timeZone: 'UTC' }
const awkward = ['__proto__', 'constructor', '', null, 'Total', 'total', 'null', 'a,b', 'a', '","', '[]', '1']
const rows = fc
  .sample(
    fc.record({
      name: fc.constantFrom(...awkward),
      tag: fc.constantFrom('b', 'a,b', 'a|b', null),
      day: fc.constantFrom(null, '2023-12-31', '2024-01-01', '2024-02-29', '2024-04-01'),
      paid: fc.constantFrom(true, false, null),
      amount: fc.option(
        fc.integer({ min: -200, max: 400 }).map((quarters) => quarters / 4),
        { freq: 4 },
      ),
    }),
    { numRuns: 240, seed: 20 },
  )
  .map((row, id) => ({ ...row, id }))

const valueOf = (row, field) => (row[field] === '' ? null : row[field])
function keyOf(row, { field, bucket }) {
  const value = valueOf(row, field)
  if (value === null || !bucket) return value
  if (bucket === 'year') return `${value.slice(0, 4)}-01-01`
  return bucket === 'month' ? `${value.slice(0, 7)}-01` : Math.floor(value / bucket) * bucket + 0
}
const compare = (a, b) =>
  a === null || b === null
    ? +(b === null) - +(a === null)
    : typeof a === 'string'
      ? a.localeCompare(b, 'en')
      : a - b

function measure(own, { field, summary }) {
  const values = own.map((row) => valueOf(row, field)).filter((value) => value !== null)
  if (summary === 'count') return values.length
  if (summary === 'distinct') return new Set(values).size
  if (!values.length) return null
  if (summary === 'min' || summary === 'max') return values.sort(compare).at(summary === 'min' ? 0 : -1)
  return values.reduce((sum, value) => sum + value) / (summary === 'sum' ? 1 : values.length)
}

function reference({ pivot, open, sorting }, matches) {
  const inside = (own, rules, path) =>
    own.filter((row) => path.every((key, at) => keyOf(row, rules[at]) === key))
  const byRow = new Map()
  function rowsOf(row, column) {
    const id = JSON.stringify(row)
    if (!byRow.has(id)) byRow.set(id, inside(matches, pivot.rows, row))
    return inside(byRow.get(id), pivot.columns, column)
  }
  function figure(row, column, value) {
    const own = rowsOf(row, column)
    if (!own.length) return null
    if (!value) return own.length
    const part = measure(own, value)
    if (!value.share || part === null) return part
    const whole = measure(
      rowsOf(value.share === 'row' ? row : [], value.share === 'column' ? column : []),
      value,
    )
    return whole ? part / whole + 0 : null
  }
  function paths(axis, path = []) {
    const rule = pivot[axis][path.length]
    const isListed = open[axis].except.some((other) => JSON.stringify(other) === JSON.stringify(path))
    if (!rule || (path.length && path.length <= open[axis].depth === isListed)) return []
    const own = inside(matches, pivot[axis], path)
    const sign = rule.direction === 'desc' ? -1 : 1
    const total = (key) => (rule.sortBy ? measure(inside(own, pivot[axis], [...path, key]), rule.sortBy) : 0)
    const keys = [...new Set(own.map((row) => keyOf(row, rule)))]
    keys.sort((a, b) => sign * (compare(total(a), total(b)) || compare(a, b)))
    const [sort] = axis === 'rows' ? sorting : []
    if (sort) {
      const of = (key) => figure([...path, key], sort.column, pivot.values[0])
      const order = (a, b) =>
        a === null || b === null ? -compare(a, b) : compare(a, b) * (sort.direction === 'asc' ? 1 : -1)
      keys.sort((a, b) => order(of(a), of(b)))
    }
    return keys.flatMap((key) => [[...path, key], ...paths(axis, [...path, key])])
  }
  return { rowsOf, figure, paths }
}

const measures = fc.oneof(
  fc.record({
    field: fc.constant('amount'),
    summary: fc.constantFrom('count', 'sum', 'average', 'min', 'max'),
  }),
  fc.constantFrom({ field: 'name', summary: 'distinct' }, { field: 'name', summary: 'count' }),
)
const rules = fc
  .tuple(
    fc.constantFrom(
      ...['name', 'tag', 'paid', 'day'].map((field) => ({ field })),
      { field: 'day', bucket: 'year' },
      { field: 'day', bucket: 'month' },
      { field: 'amount', bucket: 50 },
    ),
    fc.constantFrom('asc', 'desc'),
    fc.option(measures, { freq: 2, nil: undefined }),
  )
  .map(([rule, direction, sortBy]) => ({ ...rule, direction, sortBy }))
const values = fc.oneof(
  {
    weight: 3,
    arbitrary: fc
      .tuple(measures, fc.constantFrom(undefined, 'row', 'column', 'total'))
      .map(([one, share]) => ({ ...one, share })),
  },
  fc.constant({ field: 'day', summary: 'max' }),
)
const someRow = fc.constantFrom(...rows)
const cases = fc.sample(
  fc.record({
    pivot: fc.record({
      rows: fc.array(rules, { maxLength: 3 }),
      columns: fc.array(rules, { maxLength: 2 }),
      values: fc.array(values, { maxLength: 3 }),
    }),
    depths: fc.tuple(fc.nat(2), fc.nat(1)),
    toggled: fc.array(fc.tuple(someRow, fc.integer({ min: 1, max: 2 })), { maxLength: 5 }),
    sorted: fc.option(fc.tuple(someRow, fc.nat(1), fc.constantFrom('asc', 'desc')), { freq: 2 }),
    isFiltered: fc.boolean(),
  }),
  { numRuns: 50, seed: 7 },
)

const closed = { depth: 0, except: [] }
const specOf = (pivot, more?) => ({
  pivot: { rows: [], columns: [], values: [], ...pivot },
  open: { rows: closed, columns: closed },
  sorting: [],
  limits: { rows: 100_000, columns: 2000 },
  ...more,
})
const { signal } = new AbortController()
const build = (spec, source) => runLoading(() => buildTable(spec, options, source), signal)

let database
beforeAll(async () => {
  const sqlite = new (await initSqlJs()).Database()
  sqlite.run('CREATE TABLE sales (id integer, name text, tag text, day text, paid integer, amount real)')
  for (const row of rows)
    sqlite.run(
      'INSERT INTO sales VALUES (?, ?, ?, ?, ?, ?)',
      columns.map(({ field }) => row[field]),
    )
  database = sqlSource({ ...sqliteDriver(sqlite), table: 'sales', primaryKey: 'id', ...options })
})
const fromDatabase = (batchSize) => () =>
  remoteGroups((query) => database.aggregate(query), batchSize, answerCache())

const rounded = (figure) => (typeof figure === 'number' ? +figure.toPrecision(11) : figure)
const inOrder = (node) => node.children.flatMap((child) => [child, ...inOrder(child)])
// SQLite orders text by code point, and the reference by the locale.
const asSet = (paths) => paths.map((path) => JSON.stringify(path)).sort()
const ordersText = (own) => own.some(({ field }) => field === 'name' || field === 'tag')

describe.each([
  ['an array', () => localGroups(createEngine(rows, options)), false],
  ['SQLite', fromDatabase(5000), true],
  ['SQLite, in short answers and by blocks of rows', fromDatabase(60), true],
])('on %s', (_, newSource, isDatabase) => {
  test('every header, cell and total is that of the reference', async () => {
    const source = newSource()
    let [filled, blank] = [0, 0]
    for (const { pivot, depths, toggled, sorted, isFiltered } of cases) {
      const matches = rows.filter((row) => !isFiltered || row.id < 150)
      const pathOf = (axis, row, length) => pivot[axis].slice(0, length).map((rule) => keyOf(row, rule))
      const openOf = (axis, depth) => ({
        depth,
        except: toggled.map(([row, length]) => pathOf(axis, row, length)).filter((path) => path.length),
      })
      const spec = specOf(pivot, {
        filter: isFiltered
          ? { operator: 'and', operands: [{ field: 'id', condition: 'lessThan', value: 150 }] }
          : undefined,
        open: { rows: openOf('rows', depths[0]), columns: openOf('columns', depths[1]) },
        sorting: sorted ? [{ column: pathOf('columns', sorted[0], sorted[1]), direction: sorted[2] }] : [],
      })
      const about = JSON.stringify(spec)
      const expected = reference(spec, matches)
      const table = await build(spec, source)
      for (const some of missingRows(table, { start: 0, end: table.lines.length }))
        await runLoading(() => completeRows(table, source, some), signal)

      const shown = { rows: table.lines, columns: inOrder(table.columns.root) }
      for (const axis of ['rows', 'columns']) {
        const view = isDatabase && ordersText(pivot[axis]) ? asSet : (paths) => paths
        expect(view(shown[axis].map(({ path }) => path)), about).toEqual(view(expected.paths(axis)))
      }
      const [found, wanted] = [[], []]
      for (const row of [table.rows.root, ...shown.rows]) {
        for (const column of [table.columns.root, ...shown.columns]) {
          const cell = row.cells.get(column.id)
          const { length } = expected.rowsOf(row.path, column.path)
          found.push(`${row.id}${column.id} ${cell?.count} ${JSON.stringify(cell?.figures.map(rounded))}`)
          const figures = length
            ? table.values.map((value) => rounded(expected.figure(row.path, column.path, value)))
            : undefined
          wanted.push(`${row.id}${column.id} ${length || undefined} ${JSON.stringify(figures)}`)
          if (length) filled++
          else blank++
        }
      }
      expect(found, about).toEqual(wanted)

      const [row, column] = [shown.rows.at(-1)?.path ?? [], shown.columns[0]?.path ?? []]
      const query = { filter: cellFilter(spec, row, column, options) }
      const drilled = isDatabase ? await database.load(query) : runQuery(rows, query, options)
      expect(
        drilled.rows.map(({ id }) => id),
        about,
      ).toEqual(expected.rowsOf(row, column).map(({ id }) => id))
    }
    expect(Math.min(filled, blank)).toBeGreaterThan(1000)
  })

  test('each value counts against the limit on columns', async () => {
    const sum = { field: 'amount', summary: 'sum' }
    const limits = { rows: 239, columns: 240 }
    const byId = [{ field: 'id' }]
    const table = await build(specOf({ columns: byId, values: [sum] }, { limits }), newSource())
    expect(table.columns.root.children).toHaveLength(240)
    const twoValues = specOf({ columns: byId, values: [sum, { ...sum, summary: 'max' }] }, { limits })
    await expect(build(twoValues, newSource())).rejects.toEqual(new TooManyGroups('columns', 0))
    await expect(build(specOf({ rows: byId }, { limits }), newSource())).rejects.toEqual(
      new TooManyGroups('rows', 0),
    )
  })

  test('open groups of another type, from older saved state, are passed over', async () => {
    const open = { rows: { depth: 0, except: [['Total'], [{}], ['2024-01-01']] }, columns: closed }
    const table = await build(
      specOf({ rows: [{ field: 'day', bucket: 'year' }, { field: 'paid' }] }, { open }),
      newSource(),
    )
    expect(table.lines.filter(({ isOpen }) => isOpen).map(({ path }) => path)).toEqual([['2024-01-01']])
  })
})

test('too many columns are told from a sample, before the rows are grouped', async () => {
  let reads = 0
  const many = Array.from({ length: 100_000 }, (_, id) => ({ id }))
  const own = { columns: [{ field: 'code', dataType: 'string', value: ({ id }) => (reads++, `c${id}`) }] }
  const building = () =>
    buildTable(specOf({ columns: [{ field: 'code' }] }), own, localGroups(createEngine(many, own)))
  await expect(runLoading(building, signal)).rejects.toBeInstanceOf(TooManyGroups)
  expect(reads).toBeLessThan(10_000)
})

test('a total has no sum when one of its cells has infinities of both signs', async () => {
  const infinite = [Infinity, -Infinity, 1].map((amount, id) => ({ name: id < 2 ? 'a' : 'b', amount }))
  const pivot = { rows: [{ field: 'name' }], values: [{ field: 'amount', summary: 'sum' }] }
  const table = await build(specOf(pivot), localGroups(createEngine(infinite, options)))
  expect([table.rows.root, ...table.lines].map(({ totals }) => totals[0])).toEqual([null, null, 1])
})

test('a lookup goes by its labels, and a sort strategy by its own order', async () => {
  const sizes = ['S', 'M', 'L']
  const own = {
    columns: [
      {
        field: 'kind',
        dataType: 'number',
        options: [
          { value: 1, label: 'Tea' },
          { value: 2, label: 'Jam' },
        ],
      },
      {
        field: 'size',
        dataType: 'string',
        sortStrategy: () => (a, b) => sizes.indexOf(a.size) - sizes.indexOf(b.size),
      },
    ],
  }
  const source = localGroups(
    createEngine(
      ['L', 'S', 'M'].map((size, at) => ({ size, kind: 1 + (at % 2) })),
      own,
    ),
  )
  const keys = async (field, across) =>
    (
      await runLoading(
        () => buildTable(specOf({ rows: [{ field }], columns: [{ field: across }] }), own, source),
        signal,
      )
    ).lines.map(({ path }) => path[0])
  expect(await keys('kind', 'kind')).toEqual([2, 1])
  expect(await keys('size', 'kind')).toEqual(sizes)
})
