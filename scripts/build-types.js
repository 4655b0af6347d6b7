// Writes the declarations, then gives their imports the extensions that Node's module resolution needs.
import { execSync } from 'node:child_process'
import { existsSync, readdirSync, readFileSync, writeFileSync } from 'node:fs'
import { dirname, join } from 'node:path'

execSync('vue-tsc -p tsconfig.build.json', { stdio: 'inherit' })

const relativeImport = /(from\s+|import\(|import\s+)(['"])(\.[^'"]*)\2/g

for (const name of readdirSync('dist', { recursive: true })) {
  if (!name.endsWith('.d.ts')) continue
  const file = join('dist', name)
  const withExtensions = readFileSync(file, 'utf8').replace(relativeImport, (_, keyword, quote, path) => {
    const suffix = existsSync(join(dirname(file), `${path}.d.ts`)) ? '.js' : '/index.js'
    return `${keyword}${quote}${path}${suffix}${quote}`
  })
  writeFileSync(file, withExtensions)
}
