import { mkdtempSync, readdirSync, rmSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import { run } from './new-app'

/** Global setup: builds and packs the kit, unless WINNOW_PACKAGE names a tarball or a git URL to test. */
export default async function setup(project) {
  const folder = mkdtempSync(join(tmpdir(), 'winnow-pack-'))
  const given = process.env.WINNOW_PACKAGE
  const isPacked = given?.endsWith('.tgz')
  if (!isPacked) await run('npm', ['pack', given ?? '.', '--pack-destination', folder])
  const tarball = isPacked ? given : join(folder, readdirSync(folder)[0])
  project.provide('tarball', tarball)
  project.provide('packageSpec', given ?? tarball)
  return () => rmSync(folder, { recursive: true })
}
