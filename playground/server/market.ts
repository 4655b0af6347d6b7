import type { IncomingMessage, ServerResponse } from 'node:http'
import type { Change } from '../../src/sources'

export interface Share {
  symbol: string
  sector: string
  price: number
  /** Since the open, as a fraction. */
  change: number
  volume: number
  /** Only the browser has it. */
  note?: string
}

const sectors = ['Banks', 'Energy', 'Food', 'Health', 'Media', 'Mining', 'Retail', 'Software', 'Transport']
const shareCount = 10_000
const mostPerSecond = 20_000
const ticksPerSecond = 20

const toCents = (amount: number): number => Math.round(amount * 100) / 100

/** Made-up shares whose prices wander. Now and then one is delisted, and another takes its place. */
function createMarket(): { shares: Share[]; next(): Change<Share>[] } {
  const opening = new Map<string, number>()
  let listed = 0
  function list(): Share {
    // The factor shares no divisor with the number of four-letter names, so none comes twice.
    const digits = ((++listed * 282_427) % 26 ** 4).toString(26).padStart(4, '0')
    const symbol = digits.replace(/./g, (digit) => String.fromCharCode(65 + parseInt(digit, 26)))
    const price = toCents(5 + 400 * Math.random() ** 2)
    opening.set(symbol, price)
    const sector = sectors[Math.floor(Math.random() * sectors.length)]
    return { symbol, sector, price, change: 0, volume: Math.floor(Math.random() ** 4 * 9000) * 100 }
  }
  const shares = Array.from({ length: shareCount }, list)

  function next(): Change<Share>[] {
    const index = Math.floor(Math.random() * shares.length)
    const { symbol: key, price: last, volume } = shares[index]
    if (Math.random() < 0.0002) {
      opening.delete(key)
      const row = (shares[index] = list())
      return [
        { type: 'delete', key },
        { type: 'add', key: row.symbol, row },
      ]
    }
    const price = Math.max(0.01, toCents(last * (1 + (Math.random() - 0.5) / 100)))
    const change = Math.round((price / (opening.get(key) ?? price) - 1) * 1e4) / 1e4
    const values = { price, change, volume: volume + 100 }
    shares[index] = { ...shares[index], ...values }
    return [{ type: 'update', key, values }]
  }
  return { shares, next }
}

/** Server-sent events: `rows` once, then `changes`, as many a second as `?rate` asks for. */
export function streamMarket(request: IncomingMessage, response: ServerResponse): void {
  const rate = Number(new URL(request.url ?? '/', 'http://localhost/').searchParams.get('rate') ?? 1000)
  if (!(rate >= 0 && rate <= mostPerSecond)) {
    response.writeHead(400).end(`The rate must be a number from 0 to ${mostPerSecond}.`)
    return
  }
  const send = (event: string, data: unknown) =>
    response.write(`event: ${event}\ndata: ${JSON.stringify(data)}\n\n`)
  const { shares, next } = createMarket()
  response.writeHead(200, { 'Content-Type': 'text/event-stream', 'Cache-Control': 'no-store' })
  send('rows', shares)
  const timer = setInterval(() => {
    // The market waits for a browser that has stopped reading.
    if (rate && !response.writableNeedDrain)
      send('changes', Array.from({ length: Math.ceil(rate / ticksPerSecond) }, next).flat())
  }, 1000 / ticksPerSecond)
  response.on('close', () => clearInterval(timer))
}
