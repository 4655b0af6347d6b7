// The shapes below are all that is used of Node's objects, so the kit imports nothing from Node.

/** Node's `IncomingMessage`, with what Express and Connect add to it. */
export interface NodeRequest extends AsyncIterable<Uint8Array> {
  method?: string
  url?: string
  /** The whole path, where a router has taken its own part off `url`. */
  originalUrl?: string
  headers: Record<string, string | string[] | undefined>
  socket?: object
  readableEnded?: boolean
  /** What a body parser has left. */
  body?: unknown
}

/** Node's `ServerResponse`. */
export interface NodeResponse {
  statusCode: number
  readonly writableEnded: boolean
  setHeader(name: string, value: string | string[]): unknown
  getHeader(name: string): unknown
  end(body?: Uint8Array): unknown
  once(event: 'close', listener: () => void): unknown
}

function urlOf({ originalUrl, url = '/', headers, socket }: NodeRequest): string {
  const base = new URL(socket && 'encrypted' in socket ? 'https://localhost' : 'http://localhost')
  // The setter takes a host and nothing else, so the header cannot change the path.
  base.host = String(headers.host ?? headers[':authority'] ?? '')
  return base.origin + (originalUrl ?? url)
}

function headersOf({ headers }: NodeRequest): Headers {
  const named = Object.entries(headers).filter(([name]) => !name.startsWith(':'))
  return new Headers(
    named.flatMap(([name, value = []]) => [value].flat().map((one): [string, string] => [name, one])),
  )
}

/** Reads no further than the handler does, so that its limit on the size holds. */
function streamOf(chunks: AsyncIterator<Uint8Array>): ReadableStream<Uint8Array> {
  return new ReadableStream({
    async pull(stream) {
      const { done, value } = await chunks.next()
      if (done) stream.close()
      else stream.enqueue(value)
    },
  })
}

function bodyOf(
  { method, readableEnded, body }: NodeRequest,
  chunks: AsyncIterator<Uint8Array>,
): ReadableStream | Uint8Array | string | undefined {
  if (method === 'GET' || method === 'HEAD') return undefined
  if (!readableEnded) return streamOf(chunks)
  // A parser such as `express.json()` has read it already.
  return typeof body === 'string' || body instanceof Uint8Array ? body : JSON.stringify(body)
}

/** A body that is left unread would hold up the connection's next request. */
async function drain(chunks: AsyncIterator<Uint8Array>): Promise<void> {
  try {
    while (!(await chunks.next()).done);
  } catch {
    // The client has hung up, and has had its answer.
  }
}

async function send(response: Response, outgoing: NodeResponse): Promise<void> {
  const body = new Uint8Array(await response.arrayBuffer())
  outgoing.statusCode = response.status
  response.headers.forEach((value, name) => {
    // Cookies add to those that middleware has set.
    const earlier = name === 'set-cookie' && outgoing.getHeader(name)
    outgoing.setHeader(name, earlier ? [earlier, value].flat().map(String) : value)
  })
  outgoing.end(body)
}

/**
 * Fits a handler from `Request` to `Response`, such as that of `serveSource`, to Express, Connect, Vite's middlewares or
 * Node's own server. The request's signal is aborted when the client hangs up.
 */
export function nodeHandler(
  handle: (request: Request) => Response | Promise<Response>,
): (incoming: NodeRequest, outgoing: NodeResponse, next?: (error: unknown) => void) => Promise<void> {
  if (typeof handle !== 'function') {
    throw new TypeError('`nodeHandler` needs a function, such as `serveSource(source, options)`.')
  }
  return async (incoming, outgoing, next) => {
    const abort = new AbortController()
    outgoing.once('close', () => outgoing.writableEnded || abort.abort())
    const chunks = incoming[Symbol.asyncIterator]()
    try {
      const request = new Request(urlOf(incoming), {
        method: incoming.method,
        headers: headersOf(incoming),
        body: bodyOf(incoming, chunks),
        duplex: 'half',
      } as RequestInit)
      // A signal that is given to `Request` is followed weakly, and goes quiet if the request is collected meanwhile.
      Object.defineProperty(request, 'signal', { value: abort.signal })
      await send(await handle(request), outgoing)
    } catch (error) {
      if (abort.signal.aborted) return
      if (next) return next(error)
      console.error(error)
      outgoing.statusCode = 500
      outgoing.end()
    } finally {
      void drain(chunks)
    }
  }
}
