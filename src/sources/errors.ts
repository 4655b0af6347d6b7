import type { requestMessages } from '../locale/en/requests'
import { QueryError, quote } from '../query/errors'
import type { FilterRule, Key } from '../query/types'

/** A sentence of an error. One that the kit wrote has the name of its message, by which components translate it. */
export interface Sentence {
  text: string
  name?: keyof typeof requestMessages
}

export interface RequestErrorOptions extends ErrorOptions {
  status?: number
  savedKeys?: Key[]
}

/** A server that could not be reached, or that did not give what was asked for. */
export class RequestError extends Error {
  override name = 'RequestError'
  /** The HTTP status, when there was an answer. */
  readonly status?: number
  readonly sentences: Sentence[]
  /** For a save that broke off at a back end with no transactions: the changes that are known to be saved. */
  declare readonly savedKeys?: Key[]

  constructor(message: string | Sentence[], options: RequestErrorOptions = {}) {
    const sentences = typeof message === 'string' ? [{ text: message }] : message
    super(sentences.map(({ text }) => text).join(' '), options)
    this.sentences = sentences
    this.status = options.status
    if (options.savedKeys) this.savedKeys = options.savedKeys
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

/** A change that was refused because someone else has changed or deleted its row. */
export class ConflictError<Row = Record<string, unknown>> extends SaveError {
  override name = 'ConflictError'
  declare readonly key: Key
  /** The stored row, as `load` gives it, or null if it is gone. */
  readonly current: Row | null

  constructor(message: string, options: SaveErrorOptions & { key: Key; current: Row | null }) {
    super(message, options)
    this.current = options.current
  }
}

interface NamedChange {
  type: string
  key: Key
}

export const couldNot = ({ type, key }: NamedChange, reason: string): string =>
  `Could not ${type} ${type === 'add' ? 'a row' : `the row ${quote(key)}`}: ${reason}`

export function changeError(change: NamedChange, reason: string, options?: SaveErrorOptions): SaveError {
  return new SaveError(couldNot(change, reason), { key: change.key, ...options })
}

export const noSuchRow = 'it does not exist, or no longer does.'

/** A sentence to append to the reason for a failure. It is empty when nothing was saved. */
export const savedNote = ({ length }: Key[]): string =>
  length ? ` ${length} of the other changes ${length > 1 ? 'were' : 'was'} saved.` : ''

/** `fields` are those that someone else has changed, when they are known. */
export function conflictError<Row>(
  change: NamedChange,
  current: Row | null,
  fields: string[],
  savedKeys: Key[] = [],
): ConflictError<Row> {
  const reason = current ? `someone else has changed ${fields.map(quote).join(', ') || 'it'}.` : noSuchRow
  return new ConflictError(couldNot(change, reason + savedNote(savedKeys)), {
    key: change.key,
    current,
    savedKeys,
  })
}

/** For a rule that a back end cannot run as the local engine does. */
export function ruleError({ condition, field }: FilterRule, problem: string): QueryError {
  return new QueryError(`The condition "${condition}" on "${field}" ${problem}`)
}
