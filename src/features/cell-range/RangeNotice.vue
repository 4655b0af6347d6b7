<script setup lang="ts">
import { computed, shallowRef, watch } from 'vue'
import { alertIcon } from '../../components/icon/paths'
import { WnIcon } from '../../components/icon/WnIcon'
import { useGrid } from '../../grid-core/context'
import { indexNear } from '../../grid-core/layout/find-row'
import { cellRangeMessages } from '../../locale/en/cell-range'
import { valueMessages } from '../../locale/en/values'
import type { Key } from '../../query/types'
import type { Shortfall } from './use-commands'

const props = defineProps<{ shortfall: Shortfall }>()
const emit = defineEmits<{ dismiss: [] }>()

const { translate, columns, shown, rows, viewport, focus } = useGrid()
const t = translate({ ...valueMessages, ...cellRangeMessages })

/** Which of the refused cells has been shown last. */
const visited = shallowRef(-1)
watch(
  () => props.shortfall,
  () => (visited.value = -1),
)

const counts = computed(() => {
  const { refused, readOnly, leftOut } = props.shortfall
  return [
    refused.length && t('rangeRefused', { count: refused.length }),
    readOnly && t('rangeReadOnly', { count: readOnly }),
    leftOut && t('rangeLeftOut', { count: leftOut }),
  ].filter(Boolean)
})
const reason = computed(() => {
  const cell = props.shortfall.refused[Math.max(0, visited.value)]
  return (
    cell && t('rangeReason', { column: columns.find(cell.field)?.header ?? cell.field, reason: cell.reason })
  )
})

/** The change itself may have moved the row, in a sorted grid. A remote row that is not loaded is sought where it was. */
function indexOf(key: Key, before: number): number | undefined {
  const { count, partial, keyAt } = rows.value
  if (partial) return indexNear(shown, key, before) ?? (keyAt(before) === undefined ? before : undefined)
  for (let step = 0; step < count; step++)
    if (keyAt((before + step) % count) === key) return (before + step) % count
}

function showNext() {
  const { refused } = props.shortfall
  visited.value = (visited.value + 1) % refused.length
  const { key, field, index: before = rows.value.count - 1 } = refused[visited.value]
  const [index, column] = [key === undefined ? key : indexOf(key, before), viewport.placeOf(field)]
  if (index !== undefined && column >= 0) void focus.moveTo({ section: 'body', index, column })
}

function dismiss() {
  emit('dismiss')
  focus.elementAt(focus.active.value)?.focus({ preventScroll: true })
}
</script>

<template>
  <div class="wn-grid-notice" data-kind="range">
    <WnIcon :path="alertIcon" />
    <span class="wn-grid-notice-text" role="alert">
      <span class="wn-range-counts">{{ counts.join(' ') }}</span> {{ reason }}
    </span>
    <button v-if="shortfall.refused.length" type="button" class="wn-button" @click="showNext">
      {{ t('rangeShowNext') }}
    </button>
    <button type="button" class="wn-button" data-variant="quiet" @click="dismiss">
      {{ t('valuesDismiss') }}
    </button>
  </div>
</template>
