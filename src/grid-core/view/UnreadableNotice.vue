<script setup lang="ts">
import { computed } from 'vue'
import { alertIcon } from '../../components/icon/paths'
import { WnIcon } from '../../components/icon/WnIcon'
import { useMessages } from '../../composables/use-messages'
import { valueMessages } from '../../locale/en/values'
import { quote } from '../../query/errors'
import { readText } from '../../query/values'
import { useUnreadable } from '../columns/use-unreadable'
import { useGrid } from '../context'

const emit = defineEmits<{ dismiss: [action: () => void] }>()
const { columns, locale } = useGrid()
const valueText = useMessages(valueMessages, locale)
const { examples, dismiss } = useUnreadable(columns)

const unreadable = computed(() =>
  examples.value
    .map(([field, raw]) =>
      valueText('valueInColumn', {
        value: quote(readText(raw)),
        column: columns.find(field)?.header || field,
      }),
    )
    .join(', '),
)
</script>

<template>
  <div v-if="unreadable" class="wn-grid-notice" data-kind="unreadable">
    <WnIcon :path="alertIcon" />
    <span class="wn-grid-notice-text" role="status">{{
      valueText('valuesUnreadable', { values: unreadable })
    }}</span>
    <button type="button" class="wn-button" @click="emit('dismiss', dismiss)">
      {{ valueText('valuesDismiss') }}
    </button>
  </div>
</template>
