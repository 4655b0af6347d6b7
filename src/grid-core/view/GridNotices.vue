<script setup lang="ts">
import { alertIcon } from '../../components/icon/paths'
import { WnIcon } from '../../components/icon/WnIcon'
import { useErrorText } from '../../composables/use-error-text'
import { useOnDemand } from '../../composables/use-on-demand'
import { useGrid } from '../context'

const { problems, columns, focus, t } = useGrid()
const errorText = useErrorText()
const UnreadableNotice = useOnDemand(
  () => import('./UnreadableNotice.vue'),
  () => columns.unreadable.version.value,
)

function runAndReturn(...actions: (() => void)[]) {
  for (const action of actions) action()
  // The button is about to go, and the focus must not go with it.
  focus.elementAt(focus.active.value)?.focus({ preventScroll: true })
}
</script>

<template>
  <div
    v-for="{ error, retries } in problems.all.value"
    :key="error.message"
    class="wn-grid-notice"
    role="alert"
  >
    <WnIcon :path="alertIcon" />
    <span class="wn-grid-notice-text">{{ errorText(error) }}</span>
    <button v-if="retries.length" type="button" class="wn-button" @click="runAndReturn(...retries)">
      {{ t('gridRetry') }}
    </button>
  </div>
  <UnreadableNotice v-if="UnreadableNotice" @dismiss="runAndReturn" />
</template>
