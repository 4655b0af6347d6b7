<script setup lang="ts" generic="Row = Record<string, unknown>">
import { contextMenu, type WnContextMenuProps } from '../features/context-menu'
import { useChildFeature } from '../grid-core/child-feature'
import { featureMenus } from './menus'

const props = defineProps<WnContextMenuProps<Row>>()

useChildFeature('WnContextMenu', contextMenu(props as WnContextMenuProps<object>, featureMenus))
</script>

<template>
  <span />
</template>
