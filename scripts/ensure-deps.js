// Installs a folder's locked packages unless they are already there: node scripts/ensure-deps.js [folder]
import { execSync } from 'node:child_process'
import { createHash } from 'node:crypto'
import { existsSync, readFileSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'

const folder = process.argv[2]
const cwd = folder ?? '.'
const stamp = join(cwd, 'node_modules', '.installed-lock')
const lockHash = createHash('sha256')
  .update(readFileSync(join(cwd, 'package-lock.json')))
  .digest('hex')

if (!existsSync(stamp) || readFileSync(stamp, 'utf8') !== lockHash) {
  // The root's only script to run would be `prepare`, a library build that the playground and tests do not use.
  execSync(`npm ci --no-audit --no-fund${folder ? '' : ' --ignore-scripts'}`, { cwd, stdio: 'inherit' })
  writeFileSync(stamp, lockHash)
}
