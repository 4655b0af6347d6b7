import { defineComponent, h, type VNodeArrayChildren } from 'vue'
import { remoteMessages } from '../../locale/en/remote'
import { useErrorText } from '../use-error-text'
import { useMessages } from '../use-messages'
import type { RemoteStatus } from './types'

interface ListNoticeProps {
  remote: RemoteStatus
  /** The list's `error` slot. */
  draw?: (failure: { error: Error; retry(): void }) => VNodeArrayChildren
}

/** A remote value gives this to its list. It has the role of an item, since a list may hold nothing else. */
export const ListNotice = /* @__PURE__ */ defineComponent(
  (props: ListNoticeProps) => {
    const t = useMessages(remoteMessages)
    const errorText = useErrorText()
    function retryAndReturn({ currentTarget }: Event): void {
      props.remote.retry()
      // The button is about to go, and the focus must not go with it.
      ;(currentTarget as Element).closest<HTMLElement>('.wn-virtual-for')?.focus({ preventScroll: true })
    }
    return () => {
      const { error, retry } = props.remote
      const content = error
        ? (props.draw?.({ error, retry }) ?? [
            h('span', { class: 'wn-error', role: 'alert' }, errorText(error)),
            h('button', { type: 'button', class: 'wn-button', onClick: retryAndReturn }, t('listRetry')),
          ])
        : [h('span', { class: 'wn-spinner' }), t('listLoading')]
      return h('div', { class: 'wn wn-virtual-for-notice' }, content)
    }
  },
  { name: 'ListNotice', props: ['remote', 'draw'] },
)
