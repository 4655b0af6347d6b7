<script setup lang="ts" generic="Row = Record<string, unknown>">
import { useChildFeature } from '../../grid-core/child-feature'
import { contextMenu } from './context-menu'
import type { WnContextMenuProps } from './types'

const props = defineProps<WnContextMenuProps<Row>>()

useChildFeature('WnContextMenu', contextMenu(props as WnContextMenuProps<object>))
</script>

<template>
  <span />
</template>
