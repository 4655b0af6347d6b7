<script setup lang="ts">
import { searchIcon } from '../../components/icon/tool-paths'
import { WnIcon } from '../../components/icon/WnIcon'
import { useMessages } from '../../composables/use-messages'
import { useGrid } from '../../grid-core/context'
import { gridToolMessages } from '../../locale/en/grid-tools'

const grid = useGrid()
const { filtering } = grid
const t = useMessages(gridToolMessages, grid.locale)

function search({ target }: Event) {
  const input = target as HTMLInputElement
  if (!filtering.apply({ search: input.value })) input.value = filtering.search.value
}
</script>

<template>
  <label class="wn-search wn-grid-search">
    <WnIcon :path="searchIcon" />
    <input
      class="wn-input"
      type="search"
      :value="filtering.search.value"
      :placeholder="t('gridSearch')"
      :aria-label="t('gridSearch')"
      @input="search"
    />
  </label>
</template>
