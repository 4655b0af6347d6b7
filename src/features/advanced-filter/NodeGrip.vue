<script setup lang="ts">
import { IconButton } from '../../components/icon/IconButton'
import { useEditorContext } from './context'
import type { DraftNode } from './draft-tree'
import { gripIcon } from '../../components/icon/tool-paths'

defineProps<{ node: DraftNode; name: string }>()

const { t, actions, drag } = useEditorContext()
</script>

<template>
  <IconButton
    class="wn-advanced-grip"
    :data-part="`grip-${node.id}`"
    :label="t('advancedMove', { name })"
    :icon="gripIcon"
    :title="t('advancedMoveHint')"
    @pointerdown="drag.press(node, $event)"
    @keydown.up.prevent="actions.step(node, -1)"
    @keydown.down.prevent="actions.step(node, 1)"
  />
</template>
