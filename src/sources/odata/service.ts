import type { PrimaryKey } from '../../query/types'
import { RequestError } from '../errors'
import {
  bodyOf,
  isOk,
  send,
  sendChanges,
  sentenceOf,
  unknownOutcome,
  type Answer,
  type Call,
} from '../request'
import type { CallContext, RequestOptions } from '../types'
import { batchBody, partsOf, type Operation, type PartAnswer } from './batch'
import { encodeParams, type Params } from './query-string'
import type { ODataSourceOptions } from './types'

export interface Service {
  /** The system query options in the source's URL. */
  own: Params
  /** A query string that has the URL's other parameters too. */
  search(params?: Params): string
  /** Sends one change. */
  write(operation: Operation, signal?: AbortSignal): Promise<Answer>
  /** Sends operations to `$batch`, and gives its answers. Undefined when the service has no `$batch`. */
  batch(operations: Operation[], signal?: AbortSignal): Promise<PartAnswer[] | undefined>
  /** Reads entities through as many pages as it takes. */
  read(
    params: Params,
    signal?: AbortSignal,
    context?: CallContext,
  ): Promise<{ entities: object[]; total?: number }>
}

interface Page {
  value: object[]
  [annotation: string]: unknown
}

/** Stands in for the page's origin where there is no page, so that a custom `fetch` can still get relative URLs. */
const noOrigin = 'http://relative.invalid'
/** Servers commonly refuse a request line of 8 kB. */
const longestUrl = 7000
const systemOption = /^\$(filter|orderby|skip|top|count|select|expand|search|apply|compute|format)$/

/** A service that fails with a 5xx status may have done so after it stored the changes. 501 is a plain refusal. */
async function sendWrite(url: string, call: Call, options: RequestOptions): Promise<Answer> {
  const answer = await sendChanges(url, call, options)
  const { status } = answer
  if (status >= 500 && status !== 501) throw unknownOutcome([sentenceOf(answer)], { status })
  return answer
}

export function openService(address: string | URL, options: ODataSourceOptions<PrimaryKey>): Service {
  const url = new URL(address, globalThis.document?.baseURI ?? globalThis.location?.href ?? noOrigin)
  const entitySet = url.origin + url.pathname.replace(/\/$/, '')
  const root = new URL(options.serviceRoot?.replace(/\/?$/, '/') ?? '.', entitySet).href
  const own: Params = {}
  const others = url.search
    .slice(1)
    .split('&')
    .filter((pair) => {
      const [[name, value] = []] = new URLSearchParams(pair)
      if (!name || !systemOption.test(name.toLowerCase())) return pair
      own[name.toLowerCase()] = value
    })

  function search(params: Params = {}): string {
    const text = [...others, encodeParams(params)].filter(Boolean).join('&')
    return text && `?${text}`
  }

  function call(href: string, init: Call, isSave = false): Promise<Answer> {
    const transport = isSave ? sendWrite : send
    if (new URL(href).origin === url.origin) {
      const headers = { 'OData-MaxVersion': options.version ?? '4.01', ...init.headers }
      return transport(
        href.startsWith(noOrigin) ? href.slice(noOrigin.length) : href,
        { ...init, headers },
        options,
      )
    }
    // Another origin gets none of the user's headers, and a custom `fetch` might add some.
    if (!options.fetch) return transport(href, init, {})
    throw new RequestError(`The service points to ${new URL(href).origin}, which is not its own origin.`)
  }

  async function batch(
    operations: Operation[],
    signal?: AbortSignal,
    context?: CallContext,
  ): Promise<PartAnswer[] | undefined> {
    if (options.batch === false) return undefined
    const { type, body } = batchBody(
      operations,
      entitySet.startsWith(root) ? entitySet.slice(root.length) : entitySet,
    )
    const headers = { 'Content-Type': type, Accept: 'multipart/mixed', 'OData-Version': '4.0' }
    const answer = await call(
      `${root}$batch${search()}`,
      { method: 'POST', headers, body, signal, context },
      !!operations[0].method,
    )
    if ([404, 405, 501].includes(answer.status)) return undefined
    return isOk(answer) ? partsOf(answer.text) : [answer]
  }

  async function get(href: string, signal?: AbortSignal, context?: CallContext): Promise<Answer> {
    const isLong = href.length > longestUrl && href.startsWith(`${entitySet}?`)
    const parts = isLong
      ? await batch([{ suffix: href.slice(entitySet.length) }], signal, context)
      : undefined
    return parts?.[0] ?? call(href, { signal, context })
  }

  async function read(params: Params, signal?: AbortSignal, caller?: CallContext) {
    const wanted = (params.$top as number | undefined) ?? Infinity
    const visited = new Set<string>()
    let entities: object[] = []
    let total: number | undefined
    for (let href = entitySet + search(params); ;) {
      if (visited.has(href)) throw new RequestError("The service's link to its next page leads in a circle.")
      visited.add(href)
      const answer = await get(href, signal, caller)
      const page = bodyOf<Page>(answer, 'value')
      // From version 4.01 a service may leave out the prefix.
      const [count, next, context] = ['count', 'nextLink', 'context'].map(
        (name) => page[`@odata.${name}`] ?? page[`@${name}`],
      )
      entities = entities.concat(page.value)
      if (count != null) total ??= Number(count)
      if (typeof next !== 'string' || entities.length >= wanted)
        return { entities: entities.slice(0, wanted), total }
      href = new URL(next, new URL(String(context ?? ''), answer.url || href)).href
    }
  }

  return {
    own,
    search,
    batch,
    read,
    write: ({ suffix, ...init }, signal) => call(entitySet + suffix, { ...init, signal }, true),
  }
}
