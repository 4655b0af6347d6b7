import { once } from 'node:events'
import { mkdirSync, symlinkSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { installFromConda } from './install.js'
import { freePort, startInSandbox } from './sandbox.js'

// Three of these share a small machine, and live for a minute.
const jvmOptions = [
  '-Xmx768m',
  '-XX:+UseSerialGC',
  '-XX:TieredStopAtLevel=1',
  '-XX:ReservedCodeCacheSize=256m',
  '-XX:+UnlockDiagnosticVMOptions',
  '-XX:-BytecodeVerificationRemote',
  '-Djdk.attach.allowAttachSelf=true',
  '-Dfile.encoding=UTF-8',
]

const everyNode = {
  'node.environment': 'test',
  'node.bind-ip': '127.0.0.1',
  'node.internal-address': '127.0.0.1',
  'http-server.log.enabled': false,
  'plugin.dir': 'plugin',
  'catalog.config-dir': 'catalog',
  'task.concurrency': 1,
}

const coordinatorOnly = {
  'node-scheduler.include-coordinator': false,
  // Even a small table is then spread over the workers.
  'scale-writers': false,
  // By default a query waits five minutes for a lost worker.
  'query.remote-task.max-error-duration': '1s',
}

const propertiesText = (properties) =>
  Object.entries(properties)
    .map(([name, value]) => `${name}=${value}\n`)
    .join('')

/** A coordinator and two workers, with the catalogue `memory`. `killWorker` ends one without warning. */
export function startTrino() {
  const advice = 'Install micromamba, which fetches Trino, or set TEST_TRINO_URL to a coordinator.'
  const prefix = installFromConda(['trino-server=434', 'openjdk=17'], advice)
  const home = join(prefix, 'opt', 'trino-server')

  return startInSandbox('trino', {}, async (sandbox) => {
    const inFolder = (...names) => join(sandbox.folder, ...names)
    for (const folder of ['plugin', 'catalog']) mkdirSync(inFolder(folder))
    symlinkSync(join(home, 'plugin', 'memory'), inFolder('plugin', 'memory'))
    writeFileSync(inFolder('catalog', 'memory.properties'), propertiesText({ 'connector.name': 'memory' }))
    const port = await freePort()
    const url = `http://127.0.0.1:${port}`

    function startNode(name, own) {
      writeFileSync(
        inFolder(name),
        propertiesText({ ...everyNode, 'node.id': name, 'discovery.uri': url, ...own }),
      )
      const main = ['-cp', join(home, 'lib', '*'), `-Dconfig=${name}`, 'io.trino.server.TrinoServer']
      return sandbox.spawn(join(prefix, 'bin', 'java'), [...jvmOptions, ...main])
    }
    startNode('coordinator', { ...coordinatorOnly, 'http-server.http.port': port })
    const workers = ['worker-1', 'worker-2'].map((name) =>
      startNode(name, { coordinator: false, 'http-server.http.port': 0 }),
    )

    await sandbox.waitUntil(async () => {
      const headers = { 'X-Trino-User': 'winnow' }
      const body = `SELECT 1 FROM system.runtime.nodes WHERE state = 'active' AND NOT coordinator`
      let [next, init, found] = [`${url}/v1/statement`, { method: 'POST', body }, 0]
      while (next) {
        const answer = await (await fetch(next, { ...init, headers })).json()
        found += answer.data?.length ?? 0
        ;[next, init] = [answer.nextUri, {}]
      }
      if (found < workers.length) throw new Error(`${found} of the workers have joined.`)
    })

    async function killWorker() {
      workers[1].kill('SIGKILL')
      await once(workers[1], 'exit')
    }
    return { url, killWorker }
  })
}
