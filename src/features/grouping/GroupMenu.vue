<script setup lang="ts">
// The menu of a chip or, with no rule, the list of columns to group by.
import { computed, nextTick } from 'vue'
import { checkIcon } from '../../components/icon/tool-paths'
import { WnIcon } from '../../components/icon/WnIcon'
import AnchoredPopup from '../../components/popup/AnchoredPopup.vue'
import { moveInMenu } from '../../components/popup/move-in-menu'
import { useSummaryLines } from '../../grid-core/columns/summary-lines'
import type { GroupRule } from '../../query/aggregate/types'
import type { Grouping } from './context'
import { columnChoices, ruleChoices, type Choice } from './rule-choices'
import type { GroupActions } from './use-group-actions'

const { grouping, actions, rule } = defineProps<{
  grouping: Grouping
  actions: GroupActions
  anchor: HTMLElement
  rule?: GroupRule
}>()
const emit = defineEmits<{ close: [] }>()

const linesOf = useSummaryLines(grouping.grid)
const sections = computed(() =>
  rule
    ? ruleChoices(grouping, actions, rule, (column) => linesOf(column, () => undefined))
    : columnChoices(grouping, actions),
)

async function pick({ run }: Choice) {
  emit('close')
  // The focus goes back to the chip first, which hands it on if it is removed.
  await nextTick()
  run()
}

function onKeydown(event: KeyboardEvent) {
  if (event.key === 'Enter' || event.key === ' ') return event.stopPropagation()
  if (event.key === 'Tab') emit('close')
  else if (!moveInMenu(event)) return
  event.stopPropagation()
  event.preventDefault()
}
</script>

<template>
  <AnchoredPopup :anchor class="wn-menu" role="menu" @keydown="onKeydown" @close="emit('close')">
    <template v-for="(choices, section) in sections" :key="section">
      <div v-if="section" class="wn-group-menu-separator" role="separator" />
      <button
        v-for="(choice, index) in choices"
        :key="index"
        type="button"
        class="wn-menu-item"
        :role="choice.isChosen === undefined ? 'menuitem' : 'menuitemradio'"
        :aria-checked="choice.isChosen"
        :tabindex="section || index ? -1 : 0"
        @click="pick(choice)"
      >
        <span class="wn-menu-label">{{ choice.label }}</span>
        <WnIcon v-if="choice.isChosen" :path="checkIcon" />
      </button>
    </template>
  </AnchoredPopup>
</template>
