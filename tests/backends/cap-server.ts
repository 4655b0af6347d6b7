import { once } from 'node:events'
import cds from '@sap/cds'
import express from 'express'

/** Serves a model's service `Test` on loopback, from SQLite in memory. CAP allows one model in a process. */
export async function serveModel(model) {
  cds.root = import.meta.dirname
  cds.env.requires.auth = { kind: 'dummy' }
  cds.env.log.levels = { odata: 'silent', error: 'silent' }
  const csn = cds.compile(model)
  cds.model = cds.compile.for.nodejs(csn)
  const database = await cds.connect.to('db', { kind: 'sqlite', credentials: { url: ':memory:' } })
  await cds.deploy(csn, { silent: true }).to(database)
  const app = express()
  const { Test: service } = await cds.serve('all').from(csn).in(app)
  const server = app.listen(0, '127.0.0.1')
  await once(server, 'listening')
  return { server, database, service, root: `http://127.0.0.1:${server.address().port}/odata` }
}
