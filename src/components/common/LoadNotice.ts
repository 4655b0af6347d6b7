import { defineComponent, h } from 'vue'
import type { LoadFailures } from '../../composables/use-load-failures'
import { useMessages } from '../../composables/use-messages'
import { loadingMessages } from '../../locale/en/loading'

/** Says that code has not arrived, where no grid is there to say it. */
export const LoadNotice = /* @__PURE__ */ defineComponent(
  (props: { failures: LoadFailures }) => {
    const t = useMessages(loadingMessages)
    return () => [
      h('span', { class: 'wn-error', role: 'alert' }, t('loadFailed')),
      h('button', { type: 'button', class: 'wn-button', onClick: props.failures.retry }, t('loadRetry')),
    ]
  },
  { name: 'LoadNotice', props: ['failures'] },
)
