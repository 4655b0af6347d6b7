import { h, type FunctionalComponent } from 'vue'
import type { LoadFailures } from '../../composables/use-load-failures'
import type { Translate } from '../../composables/use-messages'
import type { loadingMessages } from '../../locale/en/loading'

/** Says that code has not arrived, where no grid is there to say it. */
export const LoadNotice: FunctionalComponent<{
  failures: LoadFailures
  t: Translate<typeof loadingMessages>
}> = ({ failures, t }) => [
  h('span', { class: 'wn-error', role: 'alert' }, t('loadFailed')),
  h('button', { type: 'button', class: 'wn-button', onClick: failures.retry }, t('loadRetry')),
]
