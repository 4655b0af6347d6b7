import type { requestMessages } from '../locale/en/requests'
import { QueryError, quote } from '../query/errors'
import type { FilterRule, Key } from '../query/types'

/** A sentence of an error. One that the kit wrote has the name of its message, by which components translate it. */
export interface Sentence {
  text: string
  name?: keyof typeof requestMessages
}

/** A server that could not be reached, or that did not give what was asked for. */
export class RequestError extends Error {
  override name = 'RequestError'
  /** The HTTP status, when there was an answer. */
  readonly status?: number
  readonly sentences: Sentence[]

  constructor(message: string | Sentence[], options: ErrorOptions & { status?: number } = {}) {
    const sentences = typeof message === 'string' ? [{ text: message }] : message
    super(sentences.map(({ text }) => text).join(' '), options)
    this.sentences = sentences
    this.status = options.status
  }
}

export interface SaveErrorOptions extends ErrorOptions {
  key?: Key
  savedKeys?: Key[]
}

/** Changes that were refused. The message is safe to show to whoever made them. */
export class SaveError extends Error {
  override name = 'SaveError'
  /** The key of the change at fault, when it is known. */
  readonly key?: Key
  /** The changes that were saved all the same. Empty, unless the back end has no transactions. */
  readonly savedKeys: Key[]

  constructor(message: string, options: SaveErrorOptions = {}) {
    super(message, options)
    this.key = options.key
    this.savedKeys = options.savedKeys ?? []
  }
}

export function changeError(
  { type, key }: { type: string; key: Key },
  reason: string,
  options?: SaveErrorOptions,
): SaveError {
  const row = type === 'add' ? 'a row' : `the row ${quote(key)}`
  return new SaveError(`Could not ${type} ${row}: ${reason}`, { key, ...options })
}

export const noSuchRow = 'it does not exist, or no longer does.'

/** For a rule that a back end cannot run as the local engine does. */
export function ruleError({ condition, field }: FilterRule, problem: string): QueryError {
  return new QueryError(`The condition "${condition}" on "${field}" ${problem}`)
}
