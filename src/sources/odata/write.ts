import { columnOf } from '../../query/rules'
import { isNumeric } from '../../query/values'
import { withValues } from '../apply-changes'
import type { CheckedChange } from '../check-changes'
import { couldNot, RequestError, savedNote } from '../errors'
import { keyAfter } from '../key-parts'
import { isOk, unknownOutcome, type Answer } from '../request'
import type { Operation, PartAnswer } from './batch'
import { keySpeller, keySuffix } from './keys'
import type { Service } from './service'
import type { AnyODataOptions } from './options'

export interface Writer {
  service: Service
  options: AnyODataOptions
  signal: AbortSignal | undefined
  /** The changes that the service has stored. */
  saved: ReadonlyMap<CheckedChange, unknown>
  /** The value of `If-Match` for an update or a delete. */
  etagFor(change: CheckedChange): string
  onSaved(change: CheckedChange, answer: Answer): void
}

/** An answer that says no. A service need not say which change of a change set it is about. */
export interface Refusal {
  answer: Answer
  change?: CheckedChange
}

function entityOf(values: CheckedChange['values'], { columns }: AnyODataOptions): object {
  const properties: Record<string, unknown> = { ...values }
  for (const { field, multiple, item } of columns) {
    if (!multiple || !Object.hasOwn(values, field)) continue
    // A collection is never null.
    const items = [values[field] ?? []].flat()
    properties[field] = item ? items.map((value) => withValues({}, { [item]: value })) : items
  }
  return withValues({}, properties)
}

function operationFor(change: CheckedChange, writer: Writer): Operation {
  const { type, key, values } = change
  const { service, options } = writer
  // A service takes digits in quotes for an Int64 or a Decimal only when it is told to expect them.
  const hasDigits = Object.entries(values).some(
    ([field, value]) =>
      [value].flat().some((item) => typeof item === 'string') && isNumeric(columnOf(field, options).dataType),
  )
  const content = {
    'Content-Type': hasDigits ? 'application/json;IEEE754Compatible=true' : 'application/json',
    Prefer: 'return=representation',
  }
  const body = JSON.stringify(entityOf(values, options))
  if (type === 'add') return { method: 'POST', suffix: service.search(), headers: content, body }
  const suffix = keySuffix(key, options) + service.search()
  const etag = writer.etagFor(change)
  if (type === 'delete') return { method: 'DELETE', suffix, headers: { 'If-Match': etag } }
  return { method: 'PATCH', suffix, headers: { ...content, 'If-Match': etag }, body }
}

/** The changes that become one request each. A service may run a change set in any order, so a row gets only one. */
function groupsOf(changes: CheckedChange[], options: AnyODataOptions): CheckedChange[][] {
  const spellKey = keySpeller(options)
  const groups: CheckedChange[][] = []
  const open = new Map<string, CheckedChange[]>()
  for (const change of changes) {
    const { type, key } = change
    const earlier = type === 'add' ? undefined : open.get(spellKey(key))
    const joins = earlier && (type === 'update' || earlier[0].type === 'update')
    const group = joins ? earlier : []
    if (group.push(change) === 1) groups.push(group)
    if (type !== 'add') open.delete(spellKey(key))
    const nextKey = type === 'delete' ? undefined : keyAfter(change, options.primaryKey)
    if (nextKey !== undefined) open.set(spellKey(nextKey), group)
  }
  return groups
}

function merge(first: CheckedChange, next: CheckedChange): CheckedChange {
  const type = next.type === 'delete' ? next.type : first.type
  return { ...first, type, values: { ...first.values, ...next.values } }
}

/** A change set that fails has one answer. Several, with a failure among them, mean that it was not atomic. */
function acceptParts(groups: CheckedChange[][], parts: PartAnswer[], writer: Writer): Refusal | undefined {
  const isInOrder = parts.length > 1 || groups.length === 1
  let refusal: Refusal | undefined
  for (const [place, answer] of parts.entries()) {
    const group = groups[answer.index ?? (isInOrder ? place : -1)] ?? []
    if (isOk(answer)) for (const change of group) writer.onSaved(change, answer)
    else refusal ??= { answer, change: group[0] }
  }
  if (refusal || groups.every(([change]) => writer.saved.has(change))) return refusal
  throw unknownOutcome([{ text: 'The service did not answer every change.' }])
}

/** Sends one change set, or the changes one by one where the service has no `$batch`. Stops at a refusal. */
export async function writeChanges(changes: CheckedChange[], writer: Writer): Promise<Refusal | undefined> {
  const { service, signal } = writer
  if (changes.length > 1) {
    const groups = groupsOf(changes, writer.options)
    const operations = groups.map((group) => operationFor(group.reduce(merge), writer))
    const parts = await service.batch(operations, signal)
    if (parts) return acceptParts(groups, parts, writer)
  }

  for (const change of changes) {
    const operation = operationFor(change, writer)
    const answer = await service.write(operation, signal).catch((cause) => {
      if (!writer.saved.size) throw cause
      const savedKeys = Array.from(writer.saved.keys(), ({ key }) => key)
      const reason = `no answer came, or only a server error, so it may have been saved.${savedNote(savedKeys)}`
      throw new RequestError(couldNot(change, reason), { savedKeys, cause })
    })
    if (!isOk(answer)) return { answer, change }
    writer.onSaved(change, answer)
  }
  return undefined
}
