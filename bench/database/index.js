// Times `sqlSource` against hand-written SQL, deep in a large table of PostgreSQL.
import { deepStrictEqual } from 'node:assert'
import { join } from 'node:path'
import { pathToFileURL } from 'node:url'
import pg from 'pg'
import { build } from 'vite'
import { withServers } from '../../tests/backends/servers/index.js'
import { cache, root } from '../runner/files.js'
import { median, table as markdownTable } from '../runner/report.js'
import { sortsOf, take } from './sorts.js'
import { columns, prepareTable, schema } from './table.js'

const depths = [0.01, 0.5, 0.95]
const mostRatio = 1.5
/** A chunk takes about a millisecond, so it is timed this many times more often than a jump. */
const chunksPerRun = 100
const warmUps = 1000

async function importSources() {
  const outDir = join(cache, 'sources')
  const ssr = join(root, '../src/sources/index.ts')
  await build({ configFile: false, logLevel: 'error', build: { ssr, outDir, emptyOutDir: true } })
  return import(pathToFileURL(join(outDir, 'index.js')))
}

/** Runs the two in turn, checks that they give the same rows, and gives their median times. */
async function race(ours, theirs, runCount) {
  const times = [[], []]
  for (let run = 0; run < runCount; run++) {
    const ids = []
    for (const side of run % 2 ? [1, 0] : [0, 1]) {
      const start = performance.now()
      const { rows } = await [ours, theirs][side]()
      times[side].push(performance.now() - start)
      ids[side] = rows.map(({ id }) => Number(id))
    }
    deepStrictEqual([ids[0].length, ids[0]], [take, ids[1]])
  }
  return times.map(median)
}

async function measure(pool, rowCount, runCount) {
  const { pgDriver, sqlSource } = await importSources()
  const table = await prepareTable(pool, rowCount)
  // As on a server, each request has a source and a signal of its own.
  const load = (query, hints) =>
    sqlSource({ ...pgDriver(pool), schema, table, primaryKey: 'id', columns }).load(
      query,
      new AbortController().signal,
      undefined,
      { count: false, ...hints },
    )
  const results = []
  for (const { label, sorting, next, jump } of sortsOf(`${schema}.${table}`)) {
    for (const skip of depths.map((depth) => Math.floor(depth * rowCount))) {
      const chunk = await load({ sorting, skip, take })
      const exact = `SELECT id, placed::text, shipped::text FROM ${schema}.${table} WHERE id = $1`
      const [last] = (await pool.query(exact, [chunk.rows.at(-1).id])).rows
      const sides = [
        () => load({ sorting, skip: skip + take, take }, { after: chunk.next }),
        () => pool.query(...next(last)),
      ]
      // A server runs for long, so its code is compiled.
      if (!results.length) await race(...sides, warmUps)
      const chunks = await race(...sides, runCount * chunksPerRun)
      const jumps = await race(
        () => load({ sorting, skip, take }),
        () => pool.query(...jump(skip)),
        runCount,
      )
      results.push({ label, skip, chunks, jumps })
    }
  }
  return results
}

function report(results) {
  const cells = ([ours, theirs], digits) => [
    ours.toFixed(digits),
    theirs.toFixed(digits),
    (ours / theirs).toFixed(2),
  ]
  const head = ['Sorted by', 'depth', 'next chunk', 'by hand', 'ratio', 'jump', 'OFFSET', 'ratio']
  const rows = results.map(({ label, skip, chunks, jumps }) => [
    label,
    skip.toLocaleString('en'),
    ...cells(chunks, 2),
    ...cells(jumps, 0),
  ])
  const pairs = results.flatMap(({ chunks, jumps }) => [chunks, jumps])
  const met = pairs.filter(([ours, theirs]) => ours <= mostRatio * theirs).length
  return `${markdownTable(head, rows)}\n\nA ratio of at most ${mostRatio}: ${met} met, ${pairs.length - met} missed.`
}

/** Uses the server that TEST_DATABASE_URL names, and leaves the table there. Otherwise it starts one. */
export function benchDatabase({ rowCount, runCount }) {
  return withServers(['TEST_DATABASE_URL'], async () => {
    const pool = new pg.Pool({ connectionString: process.env.TEST_DATABASE_URL, max: 1 })
    try {
      const results = await measure(pool, rowCount, runCount)
      const [{ server_version: version }] = (await pool.query('SHOW server_version')).rows
      return `PostgreSQL ${version}, ${rowCount.toLocaleString('en')} rows. Medians in ms.\n\n${report(results)}`
    } finally {
      await pool.end()
    }
  })
}
