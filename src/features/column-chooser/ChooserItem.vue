<script setup lang="ts">
import { IconButton } from '../../components/icon/IconButton'
import { pinIcon } from '../../components/icon/tool-paths'
import { useGrid } from '../../grid-core/context'
import { gridToolMessages } from '../../locale/en/grid-tools'
import type { Choice } from './choices'

defineProps<{ choice: Choice }>()

const t = useGrid().translate(gridToolMessages)
</script>

<template>
  <div class="wn-grid-chooser-item" :data-group="choice.children && ''">
    <label class="wn-menu-item">
      <input
        type="checkbox"
        form=""
        class="wn-checkbox"
        :checked="choice.shown === true"
        :indeterminate="choice.shown === 'mixed'"
        :disabled="choice.shown === true && !choice.canHide"
        @change="choice.change({ hidden: choice.shown === true })"
      />
      <span class="wn-menu-label">{{ choice.name }}</span>
    </label>
    <IconButton
      :label="t('gridPinColumn', { column: choice.name })"
      :icon="pinIcon"
      :aria-pressed="choice.isPinned"
      @click="choice.change({ pinned: !choice.isPinned && 'start' })"
    />
  </div>
  <div v-if="choice.children?.length" class="wn-grid-chooser-group" role="group" :aria-label="choice.name">
    <ChooserItem v-for="child in choice.children" :key="child.key" :choice="child" />
  </div>
</template>
