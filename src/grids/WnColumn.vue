<script setup lang="ts" generic="Row = Record<string, unknown>">
import { getCurrentInstance, inject, onBeforeUnmount } from 'vue'
import { useLiveSlots } from '../composables/use-live-slots'
import type { ColumnDefinition } from '../grid-core/columns/column-types'
import { childRegistryKey } from '../grid-core/host'
import type { WnColumnProps, WnColumnSlots } from './types'

// Vue would turn a missing flag into false, and hide the grid's `columnDefaults`.
const props = withDefaults(defineProps<WnColumnProps<Row>>(), {
  sortable: undefined,
  filterable: undefined,
  filteringIgnoreCase: undefined,
  filteringIgnoreAccents: undefined,
  resizable: undefined,
  movable: undefined,
  pinned: undefined,
  hidden: undefined,
  editable: undefined,
  multiple: undefined,
  wrap: undefined,
  tooltip: undefined,
})
defineSlots<WnColumnSlots<Row>>()

const registry = inject(childRegistryKey, undefined)
if (!registry) throw new Error(`The WnColumn "${props.field}" must be inside a WnGrid or a WnTreeGrid.`)
const instance = getCurrentInstance()!
// Not inside `onBeforeUnmount(…)`: Nuxt drops that call from a server build, with its arguments.
const remove = registry.addColumn(
  { definition: props as ColumnDefinition<object>, slots: useLiveSlots() },
  () => instance.proxy?.$el,
)
onBeforeUnmount(remove)
</script>

<template>
  <span />
</template>
