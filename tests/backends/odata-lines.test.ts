import cds from '@sap/cds'
import { afterAll, beforeAll, describe, expect, test } from 'vitest'
import { odataSource } from 'vue-winnow/sources'
import { failureOf, remove, update } from '../conflict-suite'
import { lineRows, lines, testLines } from '../differential-lines'
import { serveModel } from './cap-server'

const model = `service Test @(path: '/odata') {
  entity Lines {
    key ![order]: Integer; key line: String; amount: Integer; state: Integer;
    tags: Composition of many { key id: UUID; place: Integer; name: String; };
    sizes: Composition of many { key id: UUID; place: Integer; name: Double; };
    colours: Composition of many { key id: UUID; place: Integer; name: String; };
  }
  entity Readings {
    key id: Int64; key day: Date; key at: Timestamp; key ok: Boolean; amount: Integer; notes: many String;
    @odata.etag version: String default 'first';
  }
}`

const arrays = ['tags', 'sizes', 'colours']
let server, database, root

beforeAll(async () => {
  cds.env.features.ieee754compatible = true
  let service
  ;({ server, database, root, service } = await serveModel(model))
  service.before('UPDATE', 'Readings', ({ data }) => void (data.version = cds.utils.uuid()))
  // Related entities have no order of their own.
  service.before(['CREATE', 'UPDATE'], 'Lines', ({ data }) => {
    for (const field of arrays) data[field]?.forEach((entity, place) => (entity.place = place))
  })
})
afterAll(() => server?.close())

const columns = lines.columns.map((column) => (column.multiple ? { ...column, item: 'name' } : column))
const linesAt = (more) =>
  odataSource(`${root}/Lines?$expand=${arrays.map((field) => `${field}($orderby=place)`)}`, {
    ...lines,
    columns,
    ...more,
  })

describe.each([true, false])('batch: %s', (batch) => {
  // A collection is never null.
  const rows = lineRows().map((row) => ({ ...row, tags: row.tags ?? [], sizes: row.sizes ?? [] }))
  async function open() {
    await database.delete('Test.Lines')
    const related = (row) =>
      arrays.map((field) => [field, row[field].map((name, place) => ({ id: cds.utils.uuid(), name, place }))])
    await database
      .insert(rows.toReversed().map((row) => ({ ...row, ...Object.fromEntries(related(row)) })))
      .into('Test.Lines')
    return linesAt({ batch })
  }
  testLines(open, { rows, sortsByText: false })
})

test('order lines sort a lookup by the property that `sortBy` names', async () => {
  const source = linesAt({ columns: columns.map((column) => ({ ...column, sortBy: 'order' })) })
  const { rows } = await source.load({ sorting: [{ field: 'state', direction: 'desc' }], take: 1 })
  expect(rows).toMatchObject([{ order: 10, line: '' }])
})

test('order lines have large numbers, dates and booleans as parts of a key, with ETags', async () => {
  const types = {
    id: 'number',
    day: 'date',
    at: 'dateTime',
    ok: 'boolean',
    amount: 'number',
    notes: 'string',
  }
  const columns = Object.entries(types).map(([field, dataType]) => ({
    field,
    dataType,
    multiple: field === 'notes',
  }))
  const [mine, theirs] = [1, 2].map(() =>
    odataSource(`${root}/Readings`, { primaryKey: ['id', 'day', 'at', 'ok'], columns }),
  )
  const rows = ['1254071346418286654', '1254071346418286655'].map((id) => ({
    id,
    day: '2024-04-15',
    at: '2024-04-15T13:05:00.250Z',
    ok: true,
    notes: ['teapot'],
  }))
  const [low, high] = rows.map(({ id, day, at }) => JSON.stringify([id, day, at, 'true']))
  await mine.save(rows.map((row) => ({ type: 'add', key: row.id, row })))
  await theirs.save([update(high, { notes: ['jam', 'oil'] }, { notes: ['teapot'] })])
  const outdated = await failureOf(mine.save([update(low, { amount: 1 }), remove(high)]))
  expect(outdated).toMatchObject({ name: 'ConflictError', key: high, current: { notes: ['jam', 'oil'] } })
  expect(await mine.distinct('notes', {})).toEqual(['jam', 'oil', 'teapot'])
  await mine.save([update(low, { amount: 1 }), remove(high)])
  expect((await mine.load({})).rows).toMatchObject([{ ...rows[0], amount: 1 }])
})
