import { test } from 'vitest'
import { callClient, describeResponse, serverFor, toRequest, toResponse } from '../exchange'
import { record } from './output'
import { and, columns, nestedFilter, rows, rule } from './rows'

const options = {
  primaryKey: 'id',
  foreignKey: 'parentId',
  locale: 'en-US',
  save: true,
  columns: [
    { field: 'id', dataType: 'number', editable: true },
    { field: 'parentId', dataType: 'number', editable: true },
    ...columns.map((column) => ({ ...column, editable: column.field !== 'code' })),
  ],
}

const call = (name, method, args, server) => ({ name, server, call: { method, args } })
const update = { type: 'update', key: 2, values: { name: 'Bergen', count: null, day: '2024-06-01' } }
const remove = { type: 'delete', key: 12 }
const add = { type: 'add', key: 13, row: { id: 13, parentId: 6, name: 'Turku', done: true } }
const sorting = [{ field: 'count', direction: 'desc' }]
const island = and(rule('name', 'equals', 'island'))

const calls = [
  call('a load of everything', 'load', [{}]),
  call('a filtered, sorted page', 'load', [{ filter: nestedFilter, sorting, skip: 1, take: 3 }]),
  call('the roots of a tree', 'load', [{ parent: null }]),
  call('the children of a row', 'load', [{ parent: 1, sorting }]),
  ...['withAncestors', 'withDescendants', 'matchesOnly'].map((treeFilterMode) =>
    call(`a tree ${treeFilterMode}`, 'load', [{ parent: null, filter: island, treeFilterMode }]),
  ),
  call('distinct values', 'distinct', ['count', { take: 5 }]),
  call('distinct days under a filter', 'distinct', ['day', { filter: nestedFilter }]),
  call('a save', 'save', [[add, update, remove]]),
  call('an unknown field', 'load', [{ filter: and(rule('colour', 'equals', 'red')) }]),
  call('a save of a missing row', 'save', [[{ ...update, key: 99 }]]),
  call('a save of a read-only column', 'save', [[{ ...update, values: { code: 'x' } }]]),
  call('a save to read-only data', 'save', [[update]], { save: false }),
  call('a barred type of change', 'save', [[remove]], { save: ['update'] }),
  call('too large a body', 'load', [{ filter: nestedFilter }], { maxBodySize: 50 }),
  call('a failing source', 'load', [{}], { failing: true }),
]

const post = (body, type = 'application/json') => ({
  method: 'POST',
  headers: { 'content-type': type },
  body,
})
const action = (name, rest) => ({ name, request: post(JSON.stringify({ action: name, ...rest })) })

const otherRequests = [
  { name: 'a GET', request: { method: 'GET' } },
  { name: 'another content type', request: post('{}', 'text/plain') },
  { name: 'a body that is not JSON', request: post('{') },
  action('noSuchAction'),
]

/** Actions that this version does not have, for the tests of later clients. */
const laterActions = [
  action('saveChecked', { changes: [{ ...update, before: { name: 'elan' } }] }),
  action('aggregate', { query: { groupBy: [{ field: 'done' }], measures: [] } }),
]

async function send(exchange) {
  const serve = serverFor({ rows, options }, exchange.server)
  return { ...exchange, response: await describeResponse(await serve(toRequest(exchange.request))) }
}

async function sendThroughClient(exchange) {
  let sent
  const { outcome } = await callClient(exchange.call, async (request) => {
    sent = await send({ ...exchange, request })
    return toResponse(sent.response)
  })
  return { ...sent, outcome }
}

test('records the HTTP exchanges', async () => {
  await record('http.json', {
    rows,
    options,
    exchanges: await Promise.all([...calls.map(sendThroughClient), ...otherRequests.map(send)]),
    laterActions: await Promise.all(laterActions.map(send)),
  })
})
