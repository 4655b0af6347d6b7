import { execSync } from 'node:child_process'
import { rmSync } from 'node:fs'

/** Writes today's declarations as the build does, and returns their folder. */
export function emitDeclarations() {
  const folder = '.cache/declarations'
  rmSync(folder, { recursive: true, force: true })
  execSync(`npx vue-tsc -p tsconfig.build.json --noCheck --outDir ${folder}`, { stdio: 'inherit' })
  return folder
}
