// Runs this kit and its peers in turn in Chromium, and prints medians side by side. docs/performance.md has the options.
import { readFileSync } from 'node:fs'
import { cpus, totalmem } from 'node:os'
import { join } from 'node:path'
import { parseArgs } from 'node:util'
import { chromium } from 'playwright'
import { transformWithEsbuild } from 'vite'
import { benchDatabase } from './database/index.js'
import { buildPages, measureSizes, servePages } from './runner/build.js'
import { cache, prepareData, readJson, root, write } from './runner/files.js'
import { measure } from './runner/measure.js'
import { report } from './runner/report.js'
import { kits, steps, suites } from './runner/suites.js'
import { reportTargets } from './runner/targets.js'

const text = { type: 'string' }
const flag = { type: 'boolean' }
const { values: options } = parseArgs({
  options: {
    suites: text,
    kits: text,
    steps: text,
    runs: text,
    rows: text,
    keep: flag,
    resume: flag,
    profile: flag,
  },
})

function picked(option, known) {
  const names = options[option]?.split(',') ?? known
  const unknown = names.find((name) => !known.includes(name))
  if (unknown !== undefined)
    throw new Error(`--${option} has no "${unknown}". It takes: ${known.join(', ')}.`)
  return names
}

/** Node 20 cannot import TypeScript. */
async function launchOptions() {
  const file = join(root, '../tests/support/find-chromium.ts')
  const { code } = await transformWithEsbuild(readFileSync(file, 'utf8'), file)
  return (await import(`data:text/javascript,${encodeURIComponent(code)}`)).launchOptions()
}

const runCount = Number(options.runs ?? 3)
if (!Number.isInteger(runCount) || runCount < 1) throw new Error('--runs takes a whole number from 1.')
const names = picked('suites', [...Object.keys(suites), 'sizes', 'database'])
const kitNames = picked('kits', Object.keys(kits))
const groups = picked('steps', [...new Set(Object.values(steps).map(({ group }) => group ?? 'mount'))])
const pairs = names.flatMap((suite) =>
  (suites[suite]?.kits ?? []).filter((kit) => kitNames.includes(kit)).map((kit) => ({ suite, kit })),
)

if (names.includes('database')) {
  const rowCount = Number(options.rows ?? 10_000_000)
  if (!Number.isInteger(rowCount) || rowCount < 10_000)
    throw new Error('--rows takes a whole number from 10000.')
  console.log(await benchDatabase({ rowCount, runCount }))
  if (names.length === 1) process.exit()
}

const file = join(cache, 'results.json')
const results = ((options.keep || options.resume) && readJson(file)) || { runs: {} }
const save = () => write(file, JSON.stringify(results, null, 2))
for (const { suite, kit } of pairs) {
  const runs = (results.runs[suite] ??= {})
  runs[kit] = (options.resume && runs[kit]) || []
}

const pages = new Set(pairs.map(({ kit }) => kit))
await buildPages([...pages.add('winnow')], { minify: !options.profile })
if (names.includes('sizes') && !(options.resume && results.sizes)) results.sizes = await measureSizes()
const data = Object.fromEntries(pairs.map(({ suite }) => [suite, prepareData(suite)]))
save()

const server = await servePages()
const browser = await chromium.launch(await launchOptions())
try {
  const origin = new URL(server.resolvedUrls.local[0]).origin
  for (let run = 0; run < runCount; run++) {
    for (const { suite, kit } of pairs.filter(({ suite, kit }) => results.runs[suite][kit].length <= run)) {
      console.error(`Run ${run + 1} of ${runCount}: ${suite}, ${kit}`)
      const job = { suite, kit, data: data[suite], groups, profile: options.profile }
      try {
        results.runs[suite][kit].push(await measure(browser, origin, job))
      } catch (error) {
        console.error(`${error.message}\n${error.cause?.message ?? ''}`)
        process.exitCode = 1
      }
      save()
    }
  }
  if (process.exitCode) console.error('\nA check failed, so these figures are incomplete.')
  const machine = `${cpus().length} × ${cpus()[0].model}, ${Math.round(totalmem() / 2 ** 30)} GB`
  console.log(`\nChromium ${browser.version()} on ${machine}. Medians in ms: first screen / whole result.\n`)
  const sizes = names.includes('sizes') ? results.sizes : undefined
  console.log(`${report({ ...results, sizes }, names)}\n\n${reportTargets(results)}`)
} finally {
  await browser.close()
  await server.close()
}
