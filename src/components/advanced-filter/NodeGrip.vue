<script setup lang="ts">
import { WnIcon } from '../icon/WnIcon'
import { useEditorContext } from './context'
import type { DraftNode } from './draft-tree'
import { gripIcon } from './icons'

defineProps<{ node: DraftNode; name: string }>()

const { t, actions, drag } = useEditorContext()
</script>

<template>
  <button
    type="button"
    class="wn-button wn-advanced-grip"
    data-variant="icon"
    :data-part="`grip-${node.id}`"
    :aria-label="t('advancedMove', { name })"
    :title="t('advancedMoveHint')"
    @pointerdown="drag.press(node, $event)"
    @keydown.up.prevent="actions.step(node, -1)"
    @keydown.down.prevent="actions.step(node, 1)"
  >
    <WnIcon :path="gripIcon" />
  </button>
</template>
