<script setup lang="ts">
import { useEventListener } from '@vueuse/core'
import { computed, shallowRef } from 'vue'
import { trashIcon } from '../../components/icon/tool-paths'
import ToolButton from '../../components/icon/ToolButton.vue'
import { focusedNear } from '../../composables/dom'
import { useMessages } from '../../composables/use-messages'
import { gridToolMessages } from '../../locale/en/grid-tools'
import type { Key } from '../../query/types'
import { useEditing } from './context'

const grid = useEditing()
const { features, shown, focus, editor, problems } = grid
const t = useMessages(gridToolMessages, grid.locale)

// A new page or filter makes another row the active one, which the user never chose and must not lose.
const visitedKey = shallowRef<Key>()
function noteVisit() {
  const place = focus.cellOf(focusedNear(grid.viewport.scroller.value))?.place
  if (place) visitedKey.value = shown.keyAt(place.section, place.index)
}
noteVisit()
useEventListener(grid.viewport.scroller, 'focusin', noteVisit)

const canDelete = computed(() => {
  const key = focus.activeKey()
  return (
    features.all('chosenRows').some(({ isAny }) => isAny()) || (key !== undefined && key === visitedKey.value)
  )
})
</script>

<template>
  <ToolButton
    :icon="trashIcon"
    :aria-disabled="!canDelete"
    @click="canDelete && problems.attempt(async () => (await editor.ready()).deleteChosen())"
  >
    {{ t('gridDeleteRows') }}
  </ToolButton>
</template>
