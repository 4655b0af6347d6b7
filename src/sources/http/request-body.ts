import { isRecord } from '../../query/json'
import { parseJson } from '../request'

/** Undefined as soon as the body proves too large, whatever its header says. */
export async function readBody(request: Request, limit: number): Promise<string | undefined> {
  if (Number(request.headers.get('Content-Length')) > limit) return undefined
  const reader = request.body?.getReader()
  const decoder = new TextDecoder()
  let text = ''
  for (let size = 0; ;) {
    const chunk = (await reader?.read())?.value
    if (!chunk) return text + decoder.decode()
    if ((size += chunk.length) > limit) return undefined
    text += decoder.decode(chunk, { stream: true })
  }
}

function asPlainSave(text: string): string {
  const message = parseJson(text)
  return isRecord(message) && message.action === 'saveChecked'
    ? JSON.stringify({ ...message, action: 'save' })
    : text
}

/**
 * An app reads the action from a clone of the request, and may guard `save` by that name alone. Clones therefore say
 * `save` for `saveChecked` too. The request stays the same object, because frameworks add members of their own to it.
 */
export function watchClones(
  request: Request,
  bodyText: () => Promise<string | undefined>,
  onClone: () => void,
): void {
  function clone(): Request {
    onClone()
    const body = new ReadableStream({
      async start(stream) {
        // A body that is too large is refused afterwards, whatever the app decides.
        stream.enqueue(new TextEncoder().encode(asPlainSave((await bodyText()) ?? '{}')))
        stream.close()
      },
    })
    const { url, method, headers, signal } = request
    return new Request(url, { method, headers, signal, body, duplex: 'half' } as RequestInit)
  }
  Object.defineProperty(request, 'clone', { value: clone, configurable: true, writable: true })
}
