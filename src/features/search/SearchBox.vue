<script setup lang="ts">
import { computed, useTemplateRef } from 'vue'
import { isComposing } from '../../components/common/is-composing'
import { keepUsedKey } from '../../components/common/keep-used-key'
import SearchField from '../../components/common/SearchField.vue'
import { useMessages } from '../../composables/use-messages'
import { useGrid } from '../../grid-core/context'
import { gridToolMessages } from '../../locale/en/grid-tools'

const grid = useGrid()
const { filtering } = grid
const t = useMessages(gridToolMessages, grid.locale)

const field = useTemplateRef<InstanceType<typeof SearchField>>('field')

const text = computed({
  get: () => filtering.search.value,
  set(search) {
    const input = field.value?.input
    if (!filtering.apply({ search }) && input) input.value = filtering.search.value
  },
})

/** With no text to clear, Escape is the app's. */
function onKeydown(event: KeyboardEvent) {
  if (event.key === 'Escape' && text.value && !isComposing(event)) {
    event.preventDefault()
    text.value = ''
  }
  keepUsedKey(event)
}
</script>

<template>
  <SearchField
    ref="field"
    v-model="text"
    class="wn-grid-search"
    :label="t('gridSearch')"
    @keydown="onKeydown"
  />
</template>
