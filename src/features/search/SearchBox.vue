<script setup lang="ts">
import { computed, useTemplateRef } from 'vue'
import { isComposing } from '../../components/common/is-composing'
import { keepUsedKey } from '../../components/common/keep-used-key'
import { searchIcon } from '../../components/icon/tool-paths'
import { WnIcon } from '../../components/icon/WnIcon'
import { useMessages } from '../../composables/use-messages'
import { useGrid } from '../../grid-core/context'
import { gridToolMessages } from '../../locale/en/grid-tools'

const grid = useGrid()
const { filtering } = grid
const t = useMessages(gridToolMessages, grid.locale)

const input = useTemplateRef<HTMLInputElement>('input')

// `v-model` waits for an input method to commit its text.
const text = computed({
  get: () => filtering.search.value,
  set(search) {
    if (!filtering.apply({ search }) && input.value) input.value.value = filtering.search.value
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
  <label class="wn-search wn-grid-search">
    <WnIcon :path="searchIcon" />
    <input
      ref="input"
      v-model="text"
      class="wn-input"
      type="search"
      form=""
      :placeholder="t('gridSearch')"
      :aria-label="t('gridSearch')"
      @input.stop
      @change.stop
      @keydown="onKeydown"
    />
  </label>
</template>
