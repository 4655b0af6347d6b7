import { once } from 'node:events'
import { createServer } from 'node:http'
import { text } from 'node:stream/consumers'
import { onTestFinished } from 'vitest'

/** A server on loopback for one test. It hangs up when the handler gives no response. */
export async function listen(handle) {
  const requests = []
  const server = createServer(async (incoming, outgoing) => {
    const { method, headers } = incoming
    const [url, body] = [origin + incoming.url, (await text(incoming)) || undefined]
    requests.push({ method, headers, url: new URL(url), body })
    const response = await handle(new Request(url, { method, headers, body }))
    if (!response) return outgoing.destroy()
    outgoing.writeHead(response.status, Object.fromEntries(response.headers)).end(await response.text())
  })
  await once(server.listen(0, '127.0.0.1'), 'listening')
  onTestFinished(() => {
    server.closeAllConnections()
    server.close()
  })
  const origin = `http://127.0.0.1:${server.address().port}`
  return { origin, requests }
}
