import { execFileSync, spawnSync } from 'node:child_process'
import { existsSync, writeFileSync } from 'node:fs'
import { homedir } from 'node:os'
import { delimiter, join } from 'node:path'

export const isRoot = process.getuid?.() === 0

const run = (command, args) => execFileSync(command, args, { stdio: 'inherit' })

/** The path of a program, in one of `folders` or on the PATH. */
export function findProgram(name, folders = []) {
  return [...folders, ...process.env.PATH.split(delimiter)]
    .map((folder) => join(folder, name))
    .find(existsSync)
}

/** Installs Debian packages. `advice` is the error on a machine without apt. */
export function installFromApt(packages, advice) {
  if (!findProgram('apt-get')) throw new Error(advice)
  const [command, ...prefix] = [
    ...(isRoot ? [] : ['sudo']),
    'env',
    'DEBIAN_FRONTEND=noninteractive',
    'apt-get',
  ]
  run(command, [...prefix, 'update', '-qq'])
  run(command, [...prefix, 'install', '-y', '-qq', '--no-install-recommends', ...packages])
}

/** Installs conda-forge packages once, outside the checkout, and returns their folder. */
export function installFromConda(packages, advice) {
  const cache = process.env.XDG_CACHE_HOME || join(homedir(), '.cache')
  const prefix = join(cache, 'vue-winnow', packages.join('-').replaceAll('=', '-'))
  const stamp = join(prefix, '.installed')
  if (existsSync(stamp)) return prefix
  if (!findProgram('micromamba')) throw new Error(advice)
  const options = ['--yes', '--quiet', '--override-channels', '--channel=conda-forge', `--prefix=${prefix}`]
  if (spawnSync('micromamba', ['create', ...options, ...packages], { stdio: 'inherit' }).status !== 0)
    throw new Error(`micromamba could not install ${packages.join(' and ')}. ${advice}`)
  writeFileSync(stamp, '')
  return prefix
}
