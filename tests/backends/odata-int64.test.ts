import cds from '@sap/cds'
import { expect, onTestFinished, test } from 'vitest'
import { odataSource } from 'vue-winnow/sources'
import { update } from '../conflict-suite'
import { serveModel } from './cap-server'

test('keeps every digit of an Int64', async () => {
  // Without this, CAP rounds the numbers itself as it reads them from the database.
  cds.env.features.ieee754compatible = true
  const { server, root } = await serveModel(
    `service Test @(path: '/odata') { entity Posts { key id: Int64; replyTo: Int64; } }`,
  )
  onTestFinished(() => void server.close())
  const columns = ['id', 'replyTo'].map((field) => ({ field, dataType: 'number' }))
  const posts = odataSource(`${root}/Posts`, { primaryKey: 'id', columns })
  const [even, odd] = ['1254071346418286654', '1254071346418286655']
  await posts.save([even, odd].map((id) => ({ type: 'add', key: id, row: { id: BigInt(id) } })))
  await posts.save([update(odd, { replyTo: BigInt(even) }, { replyTo: null })])
  expect((await posts.load({})).rows).toEqual([
    { id: even, replyTo: null },
    { id: odd, replyTo: even },
  ])
})
