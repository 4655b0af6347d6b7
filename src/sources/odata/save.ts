import { toError } from '../../query/errors'
import { fieldReader } from '../../query/fields'
import { isRecord } from '../../query/json'
import { keyReader } from '../../query/keys'
import type { Key } from '../../query/types'
import type { CheckedChange } from '../check-changes'
import { rowChecks } from '../conflicts'
import { changeError, conflictError, noSuchRow, savedNote, SaveError } from '../errors'
import { keyAfter } from '../key-parts'
import { parseJson, reasonOf, type Answer } from '../request'
import { readEntities, rowOf } from './entities'
import { etagOf, type Etags } from './etags'
import type { Service } from './service'
import type { AnyODataOptions } from './options'
import { writeChanges, type Refusal } from './write'

export interface SaveSetup {
  service: Service
  etags: Etags
  options: AnyODataOptions
  signal: AbortSignal | undefined
}

/** Matches any version of a row. Without it, an update of a row that is gone would create it again. */
const anyEtag = '*'

/** How often changes are sent, while each time someone else changes another field between the check and the write. */
const mostAttempts = 5

/**
 * Saves the changes, and gives the entities that the service returns. A row whose change has a `before` is read and
 * compared first, and is written with the tag of that reading. Any other is written with the tag that it was loaded with.
 */
export async function saveChanges(changes: CheckedChange[], setup: SaveSetup): Promise<(object | null)[]> {
  const { service, etags, options, signal } = setup
  const keyOf = keyReader(options.primaryKey)
  const checks = rowChecks(changes, options)
  const saved = new Map<CheckedChange, object | null>()
  const checkedEtags = new Map<Key, string>()
  /** Rows that had a tag, and whose new one the service did not tell. */
  const untagged: Key[] = []
  const savedKeys = (): Key[] => Array.from(saved.keys(), ({ key }) => key)
  const pending = (): CheckedChange[] => changes.filter((change) => !saved.has(change))
  const etagFor = ({ key, before }: CheckedChange): string =>
    (before && checkedEtags.get(key)) ?? etags.get(key) ?? anyEtag

  function failure(change: CheckedChange | undefined, reason: string, cause?: unknown): SaveError {
    const details = { savedKeys: savedKeys(), cause }
    const text = reason + savedNote(details.savedKeys)
    return change ? changeError(change, text, details) : new SaveError(`Could not save: ${text}`, details)
  }

  function onSaved(change: CheckedChange, answer: Answer): void {
    const body = parseJson(answer.text)
    const entity = isRecord(body) ? body : null
    const etag = etagOf(entity) ?? answer.etag
    const key = keyOf(entity) ?? keyAfter(change, options.primaryKey)
    if (change.type === 'update' && !etag && etagFor(change) !== anyEtag) untagged.push(key ?? change.key)
    if (change.type !== 'add') {
      checkedEtags.delete(change.key)
      etags.set(change.key, undefined)
    }
    if (change.type !== 'delete' && key !== undefined) etags.set(key, etag)
    saved.set(change, entity)
  }

  /** A failed reading stores nothing, so it is a `SaveError` whatever its cause. */
  const read = (keys: Key[], purpose: string) =>
    readEntities(keys, service, options, signal).catch((cause) => {
      if (!saved.size) signal?.throwIfAborted()
      throw failure(undefined, `${purpose} ${toError(cause).message}`, cause)
    })

  async function refuseConflicts(): Promise<void> {
    const open = checks.filter(({ change }) => !saved.has(change as CheckedChange))
    const find = await read(
      open.map(({ key }) => key),
      'the rows could not be checked for conflicts.',
    )
    for (const check of open) {
      const entity = find(check.key)
      const conflict = check.conflictWith(entity ? rowOf(entity, options) : null, savedKeys())
      if (conflict && entity) etags.remember(entity)
      if (conflict) throw conflict
      checkedEtags.set(check.key, etagOf(entity) ?? anyEtag)
    }
  }

  /** Throws the error that a refusal stands for. Returns when only a change with a `before` has an outdated tag. */
  async function explain({ answer, change }: Refusal, mayResend: boolean): Promise<void> {
    const { status } = answer
    if (change?.type === 'add' || (status !== 404 && status !== 412)) throw failure(change, reasonOf(answer))
    const suspects = (change ? [change] : pending()).filter(
      (other) => other.type !== 'add' && (other.before || (status === 412 && etagFor(other) !== anyEtag)),
    )
    const find = await read(
      suspects.map(({ key }) => key),
      'someone else has changed or deleted a row, and it could not be read.',
    )
    const isOutdated = (other: CheckedChange): boolean => etagOf(find(other.key)) !== etagFor(other)
    const culprit = suspects.find(
      (other) => change || !find(other.key) || (etagFor(other) !== anyEtag && isOutdated(other)),
    )
    if (!culprit) throw failure(change, change ? noSuchRow : reasonOf(answer))
    const entity = find(culprit.key)
    if (!entity && !culprit.before) throw failure(culprit, noSuchRow)
    if (entity && status === 404) throw failure(culprit, reasonOf(answer))
    if (entity && culprit.before && mayResend && isOutdated(culprit)) return
    if (entity) etags.remember(entity)
    throw conflictError(culprit, entity ? rowOf(entity, options) : null, [], savedKeys())
  }

  // Only what the service has answered with 412, and so has not stored, is ever sent again.
  for (let attempt = 1; saved.size < changes.length; attempt++) {
    await refuseConflicts()
    const refusal = await writeChanges(pending(), { service, options, signal, saved, etagFor, onSaved })
    if (refusal) await explain(refusal, attempt < mostAttempts)
  }
  const entities = changes.map((change) => saved.get(change) ?? null)
  // The answer to a write need not have the related entities that are a column's items.
  const related = options.columns.flatMap(({ field, item }) => (item ? fieldReader(field) : []))
  const partial = new Set(entities.filter((entity) => entity && related.some((read) => !read(entity))))
  const unread = [...untagged, ...[...partial].flatMap((entity) => keyOf(entity) ?? [])]
  // The changes are stored, so a failure to learn more about them must not fail the save.
  const find = await readEntities(unread, service, options, signal).catch(() => undefined)
  for (const key of untagged) etags.set(key, etagOf(find?.(key)))
  return entities.map((entity) => {
    const key = partial.has(entity) ? keyOf(entity) : undefined
    return key === undefined ? entity : { ...find?.(key), ...entity }
  })
}
