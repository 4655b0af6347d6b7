import { arraySource, httpSource, serveSource } from 'vue-winnow/sources'

export const url = 'http://localhost/api/rows'

/** A server with rows of its own. `failing` gives it a source that throws. */
export function serverFor({ rows, options }, { failing, ...overrides } = {}) {
  const source = failing
    ? { load: () => Promise.reject(new Error('No database.')) }
    : arraySource(rows, options)
  return serveSource(source, { ...options, onError() {}, ...overrides })
}

export const toRequest = (recorded) => new Request(url, recorded)
export const toResponse = ({ body, ...init }) => new Response(body, init)

export async function describeResponse(response) {
  return {
    status: response.status,
    headers: Object.fromEntries(response.headers),
    body: await response.text(),
  }
}

/** Makes one call through `httpSource`, and tells what it sent and what came of it. */
export async function callClient({ method, args }, answer) {
  const requests = []
  function fetch(_, init) {
    const request = {
      method: init.method,
      headers: Object.fromEntries(new Headers(init.headers)),
      body: init.body,
    }
    requests.push(request)
    return answer(request)
  }
  const source = httpSource(url, { primaryKey: 'id', timeZone: 'Europe/Berlin', fetch })
  const outcome = await source[method](...args).then(
    (result) => ({ result }),
    ({ name, message, status, key, savedKeys }) => ({ error: { name, message, status, key, savedKeys } }),
  )
  return { requests, outcome }
}
