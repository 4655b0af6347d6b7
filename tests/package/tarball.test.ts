import { mkdirSync, mkdtempSync, readdirSync, readFileSync, rmSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import ts from 'typescript'
import { afterAll, beforeAll, expect, inject, test } from 'vitest'
import { run } from './new-app'

const tarball = inject('tarball')
const folder = mkdtempSync(join(tmpdir(), 'winnow-alone-'))
const unpacked = join(folder, 'node_modules/vue-winnow')

beforeAll(() => {
  mkdirSync(unpacked, { recursive: true })
  return run('tar', ['-xzf', tarball, '--strip-components=1', '-C', unpacked])
})
afterAll(() => rmSync(folder, { recursive: true }))

test('publint finds nothing', async () => {
  expect(await run('npx', ['publint', 'run', tarball, '--strict'])).toContain('All good')
})

test('the types resolve for Node and for bundlers', async () => {
  const options = ['--profile=esm-only', '--no-definitely-typed', '--exclude-entrypoints', 'style.css']
  expect(await run('npx', ['attw', tarball, ...options])).toContain('vue-winnow/nuxt')
})

test('queries and sources run in Node with no other package installed', async () => {
  const script = `
    import { runQuery } from 'vue-winnow/query'
    import { arraySource } from 'vue-winnow/sources'
    const rows = [{ n: 3 }, { n: 1 }, { n: 2 }]
    const query = { sorting: [{ field: 'n', direction: 'asc' }], take: 1 }
    const options = { columns: [{ field: 'n' }] }
    const vue = await import('vue').then(() => true, () => false)
    console.log(JSON.stringify([vue, runQuery(rows, query, options), await arraySource(rows, options).load(query)]))`
  const result = { rows: [{ n: 1 }], total: 3 }
  const printed = await run(process.execPath, ['--input-type=module', '-e', script], folder)
  expect(JSON.parse(printed)).toEqual([false, result, result])
})

/** What vue-tsc writes for every component: `attrs`, what a listener returns, and its own helpers. */
function isComponentBoilerplate({ parent }) {
  if (ts.isFunctionTypeNode(parent) || ts.isConditionalTypeNode(parent)) return true
  return parent.name?.text === 'attrs' || parent.qualifier?.text === 'DefineComponent'
}

test('no declaration says `any`', () => {
  const names = readdirSync(unpacked, { recursive: true }).filter((name) => name.endsWith('.d.ts'))
  const found = []
  for (const name of names) {
    const visit = (node) => {
      const isAny = node.kind === ts.SyntaxKind.AnyKeyword
      if (isAny && !(name.endsWith('.vue.d.ts') && isComponentBoilerplate(node))) {
        found.push(`${name}: ${node.parent.getText()}`)
      }
      ts.forEachChild(node, visit)
    }
    visit(ts.createSourceFile(name, readFileSync(join(unpacked, name), 'utf8'), ts.ScriptTarget.Latest, true))
  }
  expect(names).toContain(join('dist', 'index.d.ts'))
  expect(found).toEqual([])
})
