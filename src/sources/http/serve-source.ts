import { parseAggregateQuery } from '../../query/aggregate/parse-aggregate'
import { QueryError, quote } from '../../query/errors'
import { fieldReader } from '../../query/fields'
import { isRecord } from '../../query/json'
import { defaultLimits, parseQuery } from '../../query/parse-query'
import { columnOf } from '../../query/rules'
import type { PrimaryKey } from '../../query/types'
import { checkedGroups, lacksAggregate, NoAggregateError } from '../aggregates'
import { rowBuilder } from '../apply-changes'
import { checkChanges, checkKey } from '../check-changes'
import { ConflictError, SaveError } from '../errors'
import { optionsFor } from '../prepare'
import { parseJson } from '../request'
import type { Change, DataSource, SourceColumn, SourceOptions } from '../types'
import { withExactNumbers } from './http-source'
import { loadWithHints } from './load-with-hints'
import { readBody, watchClones } from './request-body'

export interface ServeOptions<Primary extends PrimaryKey = string> extends SourceOptions<
  SourceColumn,
  Primary
> {
  /** Turns saving on, for every type of change or for those listed. */
  save?: boolean | readonly Change<unknown>['type'][]
  /**
   * Whether aggregate queries are answered. By default they are, unless the function that picks the source reads the
   * request's body: it may guard the other actions by name.
   */
  aggregate?: boolean
  /** The largest request body, in bytes: 1 MiB. */
  maxBodySize?: number
  /** Gets the errors that the client is told nothing about. `console.error` by default. */
  onError?(error: unknown, request: Request): void
}

/** Picks the source for a request, or refuses the request by returning a response. */
export type SourceFactory<Row, Primary extends PrimaryKey = string> = (
  request: Request,
) => DataSource<Row, Primary> | Response | Promise<DataSource<Row, Primary> | Response>

function json(status: number, body: unknown, headers?: Record<string, string>): Response {
  return new Response(JSON.stringify(body, withExactNumbers), {
    status,
    headers: { 'Content-Type': 'application/json', 'Cache-Control': 'no-store', ...headers },
  })
}

const refusal = (status: number, message: string, headers?: Record<string, string>): Response =>
  json(status, { error: { message } }, headers)

/** The zone's one proper name, since zones are cached by name. */
function timeZoneNamed(name: unknown): string | undefined {
  if (name == null) return undefined
  try {
    return Intl.DateTimeFormat('en', { timeZone: name as string }).resolvedOptions().timeZone
  } catch {
    throw new QueryError(`Unknown time zone ${quote(name)}.`)
  }
}

/** A computed cell is sent too, unless the row has a field of that name, from which the browser may compute it. */
function cellReader({ field, value }: SourceColumn): (row: unknown) => unknown {
  const read = fieldReader(field)
  return value ? (row) => (read(row) === undefined ? value(row) : read(row)) : read
}

async function answer<Row>(
  message: Record<string, unknown>,
  source: DataSource<Row, PrimaryKey>,
  given: ServeOptions<PrimaryKey>,
  signal: AbortSignal,
): Promise<Response> {
  const context = { timeZone: given.timeZone ?? timeZoneNamed(message.timeZone) }
  const options = optionsFor(given, context)
  const fields = options.columns.map(({ field }) => field)
  const readers = options.columns.map(cellReader)
  const build = rowBuilder(fields)
  const declaredPart = (row: Row | null) => row && build(readers.map((read) => read(row)))
  const take = options.limits?.take ?? defaultLimits.take
  const query = () => ({ take, ...parseQuery(message.query, options) })

  switch (message.action) {
    case 'load': {
      const result = await loadWithHints(source, fields, message.hints, query(), signal, context)
      return json(200, { ...result, rows: result.rows.map(declaredPart) })
    }
    case 'distinct': {
      if (!source.distinct) throw new QueryError('This source cannot list the values of a field.')
      const { field } = columnOf(message.field, options)
      return json(200, { values: await source.distinct(field, query(), signal, context) })
    }
    case 'aggregate': {
      if (!options.aggregate)
        return refusal(
          403,
          'Totals and groups are off here. Give `serveSource` the option `aggregate: true`.',
        )
      if (!source.aggregate) throw lacksAggregate()
      const asked = { take, ...parseAggregateQuery(message.query, options) }
      return json(200, checkedGroups(await source.aggregate(asked, signal, context), asked))
    }
    case 'save':
    case 'saveChecked': {
      const { save } = options
      if (!save || !source.save) return refusal(403, 'This data is read-only.')
      const checked = checkChanges(message.changes, options, { onlyEditable: true, keepsOwnForms: true })
      const barred = save !== true && checked.find(({ type }) => !save.includes(type))
      if (barred) return refusal(403, `It is not allowed to ${barred.type} rows here.`)
      for (const change of checked) checkKey(change, source.primaryKey)
      const changes = checked.map(({ type, key, values, before }) => {
        if (type === 'add') return { type, key, row: rowBuilder(Object.keys(values))(Object.values(values)) }
        return { type, key, ...(type === 'update' && { values }), ...(before && { before }) }
      })
      try {
        const { rows } = await source.save(changes as Change<Row>[], signal, context)
        return json(200, { rows: rows.map(declaredPart) })
      } catch (error) {
        if (!(error instanceof ConflictError)) throw error
        const { key, savedKeys, current } = error
        // A client that sends a plain `save` may know no other code.
        const code = message.action === 'save' ? 'SaveError' : 'ConflictError'
        return json(409, {
          error: { code, message: error.message, key, savedKeys, current: declaredPart(current ?? null) },
        })
      }
    }
    default:
      throw new QueryError(
        `\`action\` must be "load", "distinct", "aggregate" or "save", not ${quote(message.action)}.`,
      )
  }
}

/** A handler for the POST requests of `httpSource`, in any framework that has `Request` and `Response`. */
export function serveSource<Row>(
  source: DataSource<Row, PrimaryKey> | SourceFactory<Row, PrimaryKey>,
  options: ServeOptions<PrimaryKey>,
): (request: Request) => Promise<Response> {
  const { maxBodySize = 2 ** 20, onError = (error: unknown) => console.error(error) } = optionsFor(options)

  return async (request) => {
    if (request.method !== 'POST') return refusal(405, 'Only POST is answered here.', { Allow: 'POST' })
    // A page of another site cannot send this type without the server's consent, so it cannot ride on a cookie.
    if (!/^application\/json\s*(;|$)/i.test(request.headers.get('Content-Type') ?? '')) {
      return refusal(415, 'The Content-Type must be application/json.')
    }
    try {
      let body: Promise<string | undefined> | undefined
      const bodyText = () => (body ??= readBody(request, maxBodySize))
      let mayGuardByName = false
      if (typeof source === 'function') watchClones(request, bodyText, () => (mayGuardByName = true))
      const chosen = typeof source === 'function' ? await source(request) : source
      if (!('load' in chosen)) return chosen
      const text = await bodyText()
      if (text === undefined) {
        return refusal(413, `The request has more than ${maxBodySize} bytes (the limit "maxBodySize").`)
      }
      const message = parseJson(text)
      if (!isRecord(message)) throw new QueryError('The body must be a JSON object.')
      const aggregate = options.aggregate ?? !mayGuardByName
      return await answer(message, chosen, { ...options, aggregate }, request.signal)
    } catch (error) {
      if (error instanceof NoAggregateError) return refusal(403, error.message)
      if (error instanceof QueryError || error instanceof SaveError) {
        const { name: code, message, key, savedKeys } = error as SaveError
        return json(400, { error: { code, message, key, savedKeys } })
      }
      if (!request.signal.aborted) onError(error, request)
      return refusal(500, 'The server could not complete the request.')
    }
  }
}
