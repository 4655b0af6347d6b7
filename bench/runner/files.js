import { createHash } from 'node:crypto'
import { existsSync, mkdirSync, readFileSync, writeFileSync } from 'node:fs'
import { dirname, join } from 'node:path'
import { fileURLToPath } from 'node:url'
import { answerOf } from './answers.js'
import { makeRows } from './rows.js'
import { kits, steps, suites } from './suites.js'

export const root = fileURLToPath(new URL('..', import.meta.url))
export const cache = join(root, '.cache')

export const readJson = (file) => (existsSync(file) ? JSON.parse(readFileSync(file, 'utf8')) : undefined)

export function write(file, text) {
  mkdirSync(dirname(file), { recursive: true })
  writeFileSync(file, text)
}

const sources = [
  'runner/rows',
  'runner/answers',
  'runner/suites',
  'page/columns',
  'page/feed',
  'page/list-item',
  'page/group-line',
]
const version = createHash('sha256')
  .update(sources.map((file) => readFileSync(join(root, `${file}.js`))).join())
  .digest('hex')

/** A suite's rows as a file to serve, and its answers by text order and step. Kept until their code changes. */
export function prepareData(name) {
  const suite = suites[name]
  const url = `/rows/${suite.rows}x${suite.columns ?? 10}${suite.tree ? '-tree' : ''}.json`
  const file = join(cache, 'answers', `${name}.json`)
  const kept = readJson(file)
  if (kept?.version === version && existsSync(join(cache, url))) return kept

  const rows = makeRows(suite)
  const calls = suite.steps.filter((step) => steps[step].call)
  const answers = {}
  for (const { order = 'locale' } of suite.kits.map((kit) => kits[kit])) {
    answers[order] ??= Object.fromEntries(
      calls.map((step) => [step, answerOf(suite, rows, steps[step].call, order)]),
    )
  }
  write(join(cache, url), JSON.stringify(rows))
  write(file, JSON.stringify({ version, url, answers }))
  return { url, answers }
}
