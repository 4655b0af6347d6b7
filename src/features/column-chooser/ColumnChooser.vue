<script setup lang="ts">
import AnchoredPopup from '../../components/popup/AnchoredPopup.vue'
import { useGrid } from '../../grid-core/context'
import { gridToolMessages } from '../../locale/en/grid-tools'
import { allChoices } from './choices'
import ChooserItem from './ChooserItem.vue'

defineProps<{ anchor: HTMLElement }>()
const emit = defineEmits<{ close: [] }>()

const grid = useGrid()
const t = grid.translate(gridToolMessages)
</script>

<template>
  <AnchoredPopup
    :anchor
    class="wn-menu wn-grid-chooser"
    role="dialog"
    :aria-label="t('gridColumns')"
    @close="emit('close')"
  >
    <ChooserItem v-for="choice in allChoices(grid)" :key="choice.key" :choice />
  </AnchoredPopup>
</template>
