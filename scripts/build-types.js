// Writes the declarations that the entries lead to, with the extensions that Node's module resolution needs.
import { execSync } from 'node:child_process'
import { existsSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs'
import { dirname, join } from 'node:path'

execSync('vue-tsc -p tsconfig.build.json', { stdio: 'inherit' })

const relativeImport = /(from\s+|import\(|import\s+|declare module\s+)(['"])(\.[^'"]*)\2/g
const { exports } = JSON.parse(readFileSync('package.json', 'utf8'))
const entries = Object.values(exports).flatMap(({ types }) => types ?? [])
const reached = new Set([...entries, 'dist/nuxt/runtime.d.ts'].map((file) => join(file)))

for (const file of reached) {
  const withExtensions = readFileSync(file, 'utf8').replace(relativeImport, (_, keyword, quote, path) => {
    const module = existsSync(join(dirname(file), `${path}.d.ts`)) ? path : `${path}/index`
    reached.add(join(dirname(file), `${module}.d.ts`))
    return `${keyword}${quote}${module}.js${quote}`
  })
  writeFileSync(file, withExtensions)
}

for (const name of readdirSync('dist', { recursive: true })) {
  const file = join('dist', name)
  if (file.endsWith('.d.ts') && !reached.has(file)) rmSync(file)
}
