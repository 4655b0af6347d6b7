import { parentPort } from 'node:worker_threads'
import { PGlite } from '@electric-sql/pglite'

const database = await PGlite.create()

parentPort.on('message', ({ sql, params, reply }) =>
  database.query(sql, params).then(
    ({ rows }) => reply.postMessage({ rows }),
    (error) => reply.postMessage({ failure: error.message }),
  ),
)
