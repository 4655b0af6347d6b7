import { execFile, execFileSync, spawn } from 'node:child_process'
import { once } from 'node:events'
import { chownSync, closeSync, mkdtempSync, openSync, readFileSync, rmSync } from 'node:fs'
import { createServer } from 'node:net'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import { setTimeout as sleep } from 'node:timers/promises'
import { promisify } from 'node:util'
import { isRoot } from './install.js'

const START_TIMEOUT = 240_000

export async function freePort() {
  const server = createServer()
  await new Promise((resolve) => server.listen(0, '127.0.0.1', resolve))
  const { port } = server.address()
  await new Promise((resolve) => server.close(resolve))
  return port
}

const idOfNobody = (flag) => Number(execFileSync('id', [flag, 'nobody']))
const hasEnded = (child) => child.exitCode !== null || child.signalCode !== null

/** A temporary folder, and the processes of one server that run in it. */
class Sandbox {
  #owner
  #stopSignal
  #children = new Map()
  #killAll = () => this.#children.forEach((_, child) => child.kill(this.#stopSignal))

  constructor(name, { unprivileged = false, stopSignal = 'SIGKILL' }) {
    this.name = name
    this.folder = mkdtempSync(join(tmpdir(), `winnow-${name}-`))
    this.#stopSignal = stopSignal
    this.#owner = unprivileged && isRoot ? { uid: idOfNobody('-u'), gid: idOfNobody('-g') } : {}
    if (this.#owner.uid) chownSync(this.folder, this.#owner.uid, this.#owner.gid)
    process.on('exit', this.#killAll)
  }

  /** Runs a program to its end. */
  async run(program, args) {
    await promisify(execFile)(program, args, { ...this.#owner, cwd: this.folder })
  }

  /** Starts a program that runs until `stop`. */
  spawn(program, args) {
    const log = join(this.folder, `${this.#children.size}.log`)
    const output = openSync(log, 'w')
    const child = spawn(program, args, {
      ...this.#owner,
      cwd: this.folder,
      stdio: ['ignore', output, output],
    })
    closeSync(output)
    this.#children.set(child, log)
    return child
  }

  /** Calls `check` until it does not throw. Fails with the log of a process that ends meanwhile. */
  async waitUntil(check) {
    const deadline = Date.now() + START_TIMEOUT
    for (;;) {
      for (const [child, log] of this.#children)
        if (hasEnded(child))
          throw new Error(`${this.name} ended as it started:\n${readFileSync(log, 'utf8').slice(-4000)}`)
      try {
        return await check()
      } catch (cause) {
        if (Date.now() > deadline) throw new Error(`${this.name} did not start in time.`, { cause })
      }
      await sleep(200)
    }
  }

  async stop() {
    const running = [...this.#children.keys()].filter((child) => !hasEnded(child))
    const ended = running.map((child) => once(child, 'exit'))
    this.#killAll()
    await Promise.all(ended)
    process.off('exit', this.#killAll)
    rmSync(this.folder, { recursive: true, force: true })
  }
}

/** Adds `stop` to what `start` returns, and leaves nothing behind if `start` fails. */
export async function startInSandbox(name, options, start) {
  const sandbox = new Sandbox(name, options)
  try {
    return { ...(await start(sandbox)), stop: () => sandbox.stop() }
  } catch (error) {
    await sandbox.stop()
    throw error
  }
}
