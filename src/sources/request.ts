import { requestMessages } from '../locale/en/requests'
import { RequestError, type RequestErrorOptions, type Sentence } from './errors'
import type { CallContext, RequestOptions } from './types'

export interface Call {
  method?: string
  headers?: Record<string, string>
  body?: string
  signal?: AbortSignal
  context?: CallContext
}

export interface Answer {
  status: number
  text: string
  /** Where it came from, after redirects. */
  url?: string
  etag?: string
}

function sentence(name: keyof typeof requestMessages, status?: number): Sentence {
  return { name, text: requestMessages[name].replace('{status}', `${status}`) }
}

/** Sends a request with the user's headers, and reads the whole answer. */
export async function send(
  url: string,
  { context, ...call }: Call,
  options: RequestOptions,
): Promise<Answer> {
  // `serverFetch` passes on the visitor's cookies, so no other host is asked through it.
  const isOwnPath = /^\/(?![/\\])/.test(url)
  const { fetch = (isOwnPath && context?.serverFetch) || globalThis.fetch, headers: given } = options
  const headers = new Headers(typeof given === 'function' ? await given() : given)
  if (!headers.has('Accept')) headers.set('Accept', 'application/json')
  for (const [name, value] of Object.entries(call.headers ?? {})) headers.set(name, value)
  try {
    const response = await fetch(url, { ...call, headers })
    const etag = response.headers?.get('ETag') ?? undefined
    return { status: response.status, text: await response.text(), url: response.url, etag }
  } catch (cause) {
    call.signal?.throwIfAborted()
    throw new RequestError([sentence('requestUnreachable')], { cause })
  }
}

const stringOrNumber = /"[^"\\]*(?:\\.[^"\\]*)*"?|-?\d[\d.eE+-]*/g

const losesDigits = (token: string): boolean =>
  /^-?[1-9]\d{15,}(?:\.\d+)?$/.test(token) &&
  Math.abs(+token) > Number.MAX_SAFE_INTEGER &&
  `${+token}` !== token

/** Undefined for what is not JSON. A number past 2⁵³ that would lose digits is read as text. */
export function parseJson(text: string): unknown {
  try {
    if (!/[:,[]\s*-?\d{16}/.test(text)) return JSON.parse(text)
    return JSON.parse(text.replace(stringOrNumber, (token) => (losesDigits(token) ? `"${token}"` : token)))
  } catch {
    return undefined
  }
}

export const isOk = ({ status }: Answer): boolean => status >= 200 && status < 300

interface Problem {
  message?: unknown
  details?: Problem[]
}

/** The reason in an error body of OData's shape, which `serveSource` uses too. */
export function sentenceOf({ status, text }: Answer): Sentence {
  const error = (parseJson(text) as { error?: Problem } | undefined)?.error
  const messages = [error, ...(Array.isArray(error?.details) ? error.details : [])]
    .map((problem) => problem?.message)
    .filter((message) => message && typeof message === 'string')
  return messages.length ? { text: [...new Set(messages)].join(' ') } : sentence('requestFailed', status)
}

export const reasonOf = (answer: Answer): string => sentenceOf(answer).text

/** The JSON of a good answer, which has a list under the given name. */
export function bodyOf<Body>(answer: Answer, list: keyof Body & string): Body {
  const { status } = answer
  if (!isOk(answer)) throw new RequestError([sentenceOf(answer)], { status })
  const body = parseJson(answer.text) as Body | undefined
  if (Array.isArray(body?.[list])) return body
  throw new RequestError(`The server's answer is not JSON with a list "${list}". Check the URL.`, { status })
}

export const unknownOutcome = (reason: Sentence[], options?: RequestErrorOptions): RequestError =>
  new RequestError([...reason, sentence('requestMaybeSaved')], options)

/** Like `send`, for a save, which may have gone through when no answer comes or a gateway gives up on it. */
export async function sendChanges(url: string, call: Call, options: RequestOptions): Promise<Answer> {
  const answer = await send(url, call, options).catch((error) => {
    throw error instanceof RequestError ? unknownOutcome(error.sentences, { cause: error.cause }) : error
  })
  const { status } = answer
  if (status === 502 || status === 504) throw unknownOutcome([sentenceOf(answer)], { status })
  return answer
}
