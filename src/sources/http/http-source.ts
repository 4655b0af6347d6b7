import type { AggregateResult } from '../../query/aggregate/types'
import { QueryError, quote } from '../../query/errors'
import { isRecord } from '../../query/json'
import type { PrimaryKey } from '../../query/types'
import { checkedGroups, NoAggregateError, tiedToLoad } from '../aggregates'
import { ConflictError, SaveError, type SaveErrorOptions } from '../errors'
import { withHints } from '../hints'
import { bodyOf, isOk, parseJson, reasonOf, send, sendChanges, type Answer } from '../request'
import type { AggregateSource, CallContext, Change, LoadResult, RequestOptions, SaveResult } from '../types'

export interface HttpSourceOptions<Primary extends PrimaryKey = string> extends RequestOptions {
  primaryKey?: Primary
  /** The zone in which `today` is meant. The user's by default. */
  timeZone?: string
}

/** JSON has no big integers and no infinity, so they travel as text. */
export const withExactNumbers = (_: string, value: unknown): unknown =>
  typeof value === 'bigint' || value === Infinity || value === -Infinity ? String(value) : value

/** JSON would drop a cleared value, and clear one that is not a number or a date. */
function withoutLoss(this: Record<string, unknown>, name: string, value: unknown): unknown {
  const raw = this[name]
  if ((typeof raw === 'number' || raw instanceof Date) && !Number.isFinite(+raw)) {
    throw new SaveError(`"${name}" cannot be saved as ${quote(raw)}.`)
  }
  return withExactNumbers(name, value ?? null)
}

const hasBefore = (change: Change<unknown>): boolean => change?.type !== 'add' && change?.before != null

/** What the user saw may be NaN or an invalid date, which are blanks there and no mistake. */
function withJsonBefore(change: Change<unknown>): object {
  if (!isRecord(change) || !('before' in change)) return change
  const { before, ...rest } = change
  if (before == null) return rest
  const text = JSON.stringify(before, (name, value) => withExactNumbers(name, value ?? null))
  return { ...rest, before: JSON.parse(text) }
}

interface Failure extends SaveErrorOptions {
  code?: string
  current?: unknown
}

/** A server that is older than the action, or is not the kit's, may turn it down in any of these ways. */
function refuseIfNoAggregates(answer: Answer): void {
  const reason = reasonOf(answer)
  if (answer.status === 403) throw new NoAggregateError(reason)
  const body = parseJson(answer.text)
  const isUnknown = isOk(answer)
    ? isRecord(body) && !('groups' in body)
    : [404, 405, 501].includes(answer.status) ||
      ([400, 422].includes(answer.status) &&
        /`action`|"aggregate"|(unknown|invalid|unsupported) action/i.test(reason))
  if (!isUnknown) return
  throw new NoAggregateError(
    'The server cannot work out totals or groups, because it does not know the action "aggregate". Update the server.',
    { cause: new QueryError(reason) },
  )
}

/** Throws the error that the server's source threw. */
function rethrow(answer: Answer, action: string): void {
  const { error } = (parseJson(answer.text) ?? {}) as { error?: Failure }
  const { code, key, savedKeys, current } = error ?? {}
  const reason = reasonOf(answer)
  if (answer.status === 409 && key != null && (current === null || isRecord(current))) {
    throw new ConflictError(reason, { key, savedKeys, current })
  }
  if (code === 'SaveError' || code === 'ConflictError') throw new SaveError(reason, { key, savedKeys })
  if (action === 'saveChecked' && answer.status === 400 && /\b(action|saveChecked)\b/.test(reason)) {
    throw new SaveError(
      'Nothing was saved: the server cannot check for conflicts, because it does not know the action "saveChecked". ' +
        'Update the server, or turn `detect-conflicts` off.',
      { cause: new QueryError(reason) },
    )
  }
  if (code === 'QueryError') throw new QueryError(reason)
}

/** The browser's end of `serveSource`, for rows whose key has several fields. */
export function httpSource<Row = Record<string, unknown>>(
  url: string | URL,
  options: HttpSourceOptions<readonly string[]> & { primaryKey: readonly string[] },
): AggregateSource<Row, readonly string[]>
/** The browser's end of `serveSource`. */
export function httpSource<Row = Record<string, unknown>>(
  url: string | URL,
  options?: HttpSourceOptions,
): AggregateSource<Row>
export function httpSource<Row>(
  url: string | URL,
  options: HttpSourceOptions<PrimaryKey> = {},
): AggregateSource<Row, PrimaryKey> {
  async function post(
    message: { action: string; [part: string]: unknown },
    signal?: AbortSignal,
    context?: CallContext,
  ): Promise<Answer> {
    const timeZone = options.timeZone ?? context?.timeZone ?? Intl.DateTimeFormat().resolvedOptions().timeZone
    const isSave = 'changes' in message
    const body = JSON.stringify({ ...message, timeZone }, isSave ? withoutLoss : withExactNumbers)
    const headers = { 'Content-Type': 'application/json' }
    const answer = await (isSave ? sendChanges : send)(
      String(url),
      { method: 'POST', headers, body, signal, context },
      options,
    )
    if (message.action === 'aggregate') refuseIfNoAggregates(answer)
    if (answer.status >= 400) rethrow(answer, message.action)
    return answer
  }

  return tiedToLoad<AggregateSource<Row, PrimaryKey>>({
    primaryKey: options.primaryKey,
    load: withHints<Row>(async (query, signal, context, hints) =>
      bodyOf<LoadResult<Row>>(await post({ action: 'load', query, hints }, signal, context), 'rows'),
    ),
    async distinct(field, query, signal, context) {
      const answer = await post({ action: 'distinct', field, query }, signal, context)
      return bodyOf<{ values: unknown[] }>(answer, 'values').values
    },
    async aggregate(query, signal, context) {
      const answer = await post({ action: 'aggregate', query }, signal, context)
      return checkedGroups(bodyOf<AggregateResult>(answer, 'groups'), query)
    },
    async save(changes, signal, context) {
      // A server that would ignore `before` refuses an action that it does not know.
      const action = changes.some(hasBefore) ? 'saveChecked' : 'save'
      const answer = await post({ action, changes: changes.map(withJsonBefore) }, signal, context)
      return bodyOf<SaveResult<Row>>(answer, 'rows')
    },
  })
}
