import { parentPort } from 'node:worker_threads'
import { PGlite } from '@electric-sql/pglite'

const database = await PGlite.create()

parentPort.on('message', ({ sql, params, reply }) =>
  database.query(sql, params).then(
    ({ rows }) => reply.postMessage({ rows }),
    // An error loses these on its way between threads, and they say why a save was refused.
    ({ message, code, column, detail }) => reply.postMessage({ failure: { message, code, column, detail } }),
  ),
)
