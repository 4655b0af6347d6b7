import { execFile, spawn } from 'node:child_process'
import { once } from 'node:events'
import { cpSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs'
import { createServer } from 'node:net'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import { setTimeout } from 'node:timers/promises'

/** Without what npm and the test runner set, which a user's shell would not have. */
const cleanEnv = Object.fromEntries(
  Object.entries(process.env).filter(
    ([name]) =>
      !/^(VITEST.*|TEST|NODE_ENV|NODE_PATH|MODE|DEV|PROD|SSR|BASE_URL|npm_config_local_prefix)$/.test(name),
  ),
)

/** Gives all that the command printed, and throws it when the command fails. */
export function run(command, args, cwd = '.') {
  return new Promise<string>((resolve, reject) => {
    execFile(command, args, { cwd, env: cleanEnv, maxBuffer: 2 ** 26 }, (error, out, errors) =>
      error ? reject(new Error(`${command} ${args.join(' ')}\n${out}${errors}`)) : resolve(out + errors),
    )
  })
}

async function freePort() {
  const server = createServer().listen(0, '127.0.0.1')
  await once(server, 'listening')
  const { port } = server.address()
  await once(server.close(), 'close')
  return port
}

const readJson = (...path) => JSON.parse(readFileSync(join(...path), 'utf8'))

/** Every `name@version` in a folder's lock file. */
function lockedIn(folder) {
  const { packages } = readJson(folder, 'package-lock.json')
  return Object.keys(packages)
    .filter(Boolean)
    .map((path) => `${path.split('node_modules/').pop()}@${packages[path].version}`)
}

/** The app of a test folder, outside the repository so that it finds only the packages that it has installed. */
export function newApp(source) {
  const folder = mkdtempSync(join(tmpdir(), 'winnow-app-'))
  cpSync(join(source, 'app'), folder, { recursive: true })
  cpSync(join(source, 'package-lock.json'), join(folder, 'package-lock.json'))
  // The peers are what the kit needs, listed only to be locked. The app gets them if the kit itself asks for them.
  const manifest = { ...readJson(source, 'package.json'), peerDependencies: undefined }
  writeFileSync(join(folder, 'package.json'), JSON.stringify(manifest))
  cpSync('tests/types', join(folder, 'type-tests'), { recursive: true })

  return {
    folder,
    install: (...specs) =>
      run('npm', ['install', '--prefer-offline', '--no-audit', '--no-fund', ...specs], folder),
    run: (tool, ...args) => run(join(folder, 'node_modules/.bin', tool), args, folder),
    /** What was installed besides the kit without being locked, and so may change from one run to the next. */
    unlocked() {
      const locked = new Set(lockedIn(source))
      return lockedIn(folder).filter((spec) => !locked.has(spec) && !spec.startsWith('vue-winnow@'))
    },
    remove: () => rmSync(folder, { recursive: true }),

    /** Runs a Node script as a server on loopback. `command` gives its arguments for a port. */
    async serve(command, env = {}) {
      const port = await freePort()
      const child = spawn(process.execPath, command(String(port)), {
        cwd: folder,
        env: { ...cleanEnv, HOST: '127.0.0.1', PORT: String(port), API_PORT: String(port), ...env },
      })
      const exited = once(child, 'exit')
      const server = { url: `http://127.0.0.1:${port}`, errors: '', stop: () => (child.kill(), exited) }
      child.stdout.resume()
      child.stderr.on('data', (text) => (server.errors += text))
      while (!(await fetch(server.url).catch(() => false))) {
        if (child.exitCode !== null) throw new Error(`The server stopped.\n${server.errors}`)
        await setTimeout(100)
      }
      return server
    },
  }
}

/** The text of one column's drawn cells. */
export const columnOf = (grid, index = 1) =>
  grid.locator(`.wn-grid-body [aria-colindex="${index}"]`).allTextContents()
