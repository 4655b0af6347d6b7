<script setup lang="ts">
import { computed } from 'vue'
import { alertIcon } from '../../components/icon/paths'
import { WnIcon } from '../../components/icon/WnIcon'
import { useErrorText } from '../../composables/use-error-text'
import { useMessages } from '../../composables/use-messages'
import { valueMessages } from '../../locale/en/values'
import { quote } from '../../query/errors'
import { readText } from '../../query/values'
import { useGrid } from '../context'

const { problems, columns, focus, locale, t } = useGrid()
const valueText = useMessages(valueMessages, locale)
const errorText = useErrorText()

const unreadable = computed(() =>
  columns.unreadable.examples.value
    .map(([field, raw]) =>
      valueText('valueInColumn', {
        value: quote(readText(raw)),
        column: columns.find(field)?.header || field,
      }),
    )
    .join(', '),
)

function runAndReturn(action: () => void) {
  action()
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
    <button v-if="retry" type="button" class="wn-button" @click="runAndReturn(retry)">
      {{ t('gridRetry') }}
    </button>
  </div>
  <div v-if="unreadable" class="wn-grid-notice" data-kind="unreadable">
    <WnIcon :path="alertIcon" />
    <span class="wn-grid-notice-text" role="status">{{
      valueText('valuesUnreadable', { values: unreadable })
    }}</span>
    <button type="button" class="wn-button" @click="runAndReturn(columns.unreadable.dismiss)">
      {{ valueText('valuesDismiss') }}
    </button>
  </div>
</template>
