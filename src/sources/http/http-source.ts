import { QueryError, quote } from '../../query/errors'
import { SaveError, type SaveErrorOptions } from '../errors'
import { bodyOf, parseJson, reasonOf, send, sendChanges, type Answer } from '../request'
import type { CallContext, FullSource, LoadResult, RequestOptions, SaveResult } from '../types'

export interface HttpSourceOptions extends RequestOptions {
  primaryKey?: string
  /** The zone in which `today` is meant. The user's by default. */
  timeZone?: string
}

/** JSON has no big integers, so they travel as their digits. */
export const withBigInts = (_: string, value: unknown): unknown =>
  typeof value === 'bigint' ? String(value) : value

/** JSON would drop a cleared value, and clear one that is not a number or a date. */
function withoutLoss(this: Record<string, unknown>, name: string, value: unknown): unknown {
  const raw = this[name]
  if ((typeof raw === 'number' || raw instanceof Date) && !Number.isFinite(+raw)) {
    throw new SaveError(`"${name}" cannot be saved as ${quote(raw)}.`)
  }
  return withBigInts(name, value ?? null)
}

/** Throws the error that the server's source threw. */
function rethrow(answer: Answer): void {
  const { error } = (parseJson(answer.text) ?? {}) as { error?: SaveErrorOptions & { code?: string } }
  if (error?.code === 'QueryError') throw new QueryError(reasonOf(answer))
  if (error?.code === 'SaveError') throw new SaveError(reasonOf(answer), error)
}

/** The browser's end of `serveSource`. */
export function httpSource<Row = Record<string, unknown>>(
  url: string | URL,
  options: HttpSourceOptions = {},
): FullSource<Row> {
  async function post(message: object, signal?: AbortSignal, context?: CallContext): Promise<Answer> {
    const timeZone = options.timeZone ?? context?.timeZone ?? Intl.DateTimeFormat().resolvedOptions().timeZone
    const isSave = 'changes' in message
    const body = JSON.stringify({ ...message, timeZone }, isSave ? withoutLoss : withBigInts)
    const headers = { 'Content-Type': 'application/json' }
    const answer = await (isSave ? sendChanges : send)(
      String(url),
      { method: 'POST', headers, body, signal, context },
      options,
    )
    if (answer.status >= 400) rethrow(answer)
    return answer
  }

  return {
    primaryKey: options.primaryKey,
    async load(query, signal, context) {
      return bodyOf<LoadResult<Row>>(await post({ action: 'load', query }, signal, context), 'rows')
    },
    async distinct(field, query, signal, context) {
      const answer = await post({ action: 'distinct', field, query }, signal, context)
      return bodyOf<{ values: unknown[] }>(answer, 'values').values
    },
    async save(changes, signal, context) {
      const answer = await post({ action: 'save', changes }, signal, context)
      return bodyOf<SaveResult<Row>>(answer, 'rows')
    },
  }
}
