<script setup lang="ts">
import { useGridContext } from '../../composables/grid/context'
import { useErrorText } from '../../composables/use-error-text'
import { alertIcon } from '../icon/paths'
import { WnIcon } from '../icon/WnIcon'

const { problems, focus, t } = useGridContext()
const errorText = useErrorText()

function retryAndReturn(retry: () => void) {
  retry()
  // The button is about to go, and the focus must not go with it.
  focus.elementAt(focus.active.value)?.focus({ preventScroll: true })
}
</script>

<template>
  <div
    v-for="{ error, retry } in problems.all.value"
    :key="error.message"
    class="wn-grid-notice"
    role="alert"
  >
    <WnIcon :path="alertIcon" />
    <span class="wn-grid-notice-text">{{ errorText(error) }}</span>
    <button v-if="retry" type="button" class="wn-button" @click="retryAndReturn(retry)">
      {{ t('gridRetry') }}
    </button>
  </div>
</template>
