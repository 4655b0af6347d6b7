import { computed, nextTick, shallowRef, type Ref } from 'vue'
import { toError } from '../../../query/errors'
import { cloneJson } from '../../../query/json'
import type { Key } from '../../../query/types'
import type { SaveError } from '../../../sources/errors'
import type { EditsStore, PendingChange } from '../../../stores/edits'
import { useErrorText } from '../../use-error-text'
import type { GridCore } from '../context'
import { toChange } from './to-changes'

export interface Committer {
  /** The changes that are being saved. */
  sending: Readonly<Ref<PendingChange[]>>
  hasFailed: Readonly<Ref<boolean>>
  commit(): Promise<void>
  /** For gestures: a failure is shown in the grid, and that is all. */
  commitQuietly(): void
}

export function useCommit(
  { host: { props, emit }, rows, columns, problems, t }: GridCore,
  store: EditsStore,
  unfinishedKey: () => Key | undefined,
  onSaved: (sent: PendingChange[]) => void,
): Committer {
  const sending = shallowRef<PendingChange[]>([])
  const failure = shallowRef<Error>()
  const errorText = useErrorText()

  async function send(): Promise<void> {
    // The last commit's `update:data` must have come back as a prop, or this one would start from older rows.
    await nextTick()
    const sent = cloneJson(store.changes.filter(({ key }) => key !== unfinishedKey()))
    if (!sent.length) return
    const changes = sent.map((change) => toChange(columns, change))
    const save = props.save ?? rows.value.save
    failure.value = undefined
    try {
      if (!save && rows.value.partial)
        throw new Error('The source has no `save`, and the grid has no `save` prop.')
      if (save) {
        sending.value = sent
        await save(changes)
      }
    } catch (thrown) {
      failure.value = new Error(t('gridSaveFailed', { reason: errorText(toError(thrown)) }), {
        cause: thrown,
      })
      // A back end with no transactions may have stored some, which a retry must not send again.
      const stored = sent.filter(({ key }) => (thrown as Partial<SaveError>)?.savedKeys?.includes(key))
      if (stored.length) {
        store.settle(stored)
        onSaved(stored)
        void rows.value.refresh()
      }
      throw thrown
    } finally {
      sending.value = []
    }
    if (rows.value.withChanges) emit('update:data', rows.value.withChanges(changes))
    else if (props.save) await rows.value.refresh()
    store.settle(sent)
    onSaved(sent)
    emit('committed', changes)
  }

  // One save at a time, so that a server gets changes in the order they were made.
  let queue = Promise.resolve()
  function commit(): Promise<void> {
    const result = queue.then(send)
    queue = result.catch(() => {})
    return result
  }
  const commitQuietly = (): void => void commit().catch(() => {})
  problems.follow(
    () => (store.changes.length ? failure.value : undefined),
    () => commitQuietly,
  )
  return { sending, hasFailed: computed(() => !!failure.value), commit, commitQuietly }
}
