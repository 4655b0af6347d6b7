import { isRecord } from '../../query/json'
import { columnOf } from '../../query/rules'
import { withValues } from '../apply-changes'
import type { CheckedChange } from '../check-changes'
import { changeError, noSuchRow, SaveError } from '../errors'
import { isOk, parseJson, reasonOf, unknownOutcome, type Answer } from '../request'
import type { Operation, PartAnswer } from './batch'
import { literalOf } from './filter'
import type { Service } from './service'
import type { ODataOptions } from './types'

function operationFor(
  { type, key, values }: CheckedChange,
  service: Service,
  options: ODataOptions,
): Operation {
  const content = { 'Content-Type': 'application/json', Prefer: 'return=representation' }
  const body = JSON.stringify(withValues({}, values))
  if (type === 'add') return { method: 'POST', suffix: service.search(), headers: content, body }
  const suffix = `(${encodeURIComponent(literalOf(key, columnOf(options.primaryKey, options)))})${service.search()}`
  // Without this, an update of a row that is gone would create it again.
  const mustExist = { 'If-Match': '*' }
  if (type === 'delete') return { method: 'DELETE', suffix, headers: mustExist }
  return { method: 'PATCH', suffix, headers: { ...content, ...mustExist }, body }
}

const reasonFor = (answer: Answer, change?: CheckedChange): string =>
  change && change.type !== 'add' && [404, 412].includes(answer.status) ? noSuchRow : reasonOf(answer)

function failure(
  change: CheckedChange | undefined,
  reason: string,
  saved: CheckedChange[],
  cause?: unknown,
): SaveError {
  const options = { savedKeys: saved.map(({ key }) => key), cause }
  const note = saved.length
    ? ` ${saved.length} of the other changes ${saved.length > 1 ? 'were' : 'was'} saved.`
    : ''
  return change
    ? changeError(change, reason + note, options)
    : new SaveError(`Could not save: ${reason}${note}`, options)
}

/** A change set that fails has one answer. Several, with a failure among them, mean that it was not atomic. */
function answersOfBatch(changes: CheckedChange[], parts: PartAnswer[]): Answer[] {
  const isComplete = parts.length === changes.length
  const indexOf = (part: PartAnswer): number => part.index ?? (parts.length > 1 ? parts.indexOf(part) : -1)
  const failed = parts.find((part) => !isOk(part))
  if (failed) {
    const change = changes[indexOf(failed)]
    const saved = parts.filter(isOk).flatMap((part) => changes[indexOf(part)] ?? [])
    throw failure(change, reasonFor(failed, change), saved)
  }
  if (!isComplete) throw unknownOutcome([{ text: 'The service did not answer every change.' }])
  return parts.toSorted((a, b) => indexOf(a) - indexOf(b))
}

/** Saves as one change set, or one by one where the service has no `$batch`. Gives the entities that it returns. */
export async function saveChanges(
  changes: CheckedChange[],
  service: Service,
  options: ODataOptions,
  signal: AbortSignal | undefined,
): Promise<(object | null)[]> {
  const operations = changes.map((change) => operationFor(change, service, options))
  const parts = changes.length > 1 ? await service.batch(operations, signal) : undefined
  const answers = parts ? answersOfBatch(changes, parts) : []

  while (answers.length < changes.length) {
    const change = changes[answers.length]
    const saved = changes.slice(0, answers.length)
    const answer = await service.write(operations[answers.length], signal).catch((error) => {
      if (!saved.length) throw error
      throw failure(change, 'no answer came, so it may have been saved.', saved, error)
    })
    if (!isOk(answer)) throw failure(change, reasonFor(answer, change), saved)
    answers.push(answer)
  }
  return answers.map(({ text }) => parseJson(text)).map((body) => (isRecord(body) ? body : null))
}
