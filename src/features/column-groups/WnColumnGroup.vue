<script setup lang="ts">
import { inject, provide, reactive, toRefs } from 'vue'
import { useLiveSlots } from '../../composables/use-live-slots'
import { inGroup } from '../../grid-core/columns/column-sources'
import { childRegistryKey } from '../../grid-core/host'
import type { DeclaredGroup } from './declared-group'
import type { WnColumnGroupProps, WnColumnGroupSlots } from './types'

// Vue would turn a missing flag into false, and hide an outer group's and the grid's `columnDefaults`.
const props = withDefaults(defineProps<WnColumnGroupProps>(), {
  pinned: undefined,
  hidden: undefined,
  resizable: undefined,
  movable: undefined,
})
defineSlots<WnColumnGroupSlots>()

const registry = inject(childRegistryKey, undefined)
if (!registry) throw new Error(`The WnColumnGroup "${props.header}" must be inside a WnGrid or a WnTreeGrid.`)
const group: DeclaredGroup = reactive({ ...toRefs(props), slots: useLiveSlots() })
provide(childRegistryKey, {
  ...registry,
  addColumn: (column, marker) => registry.addColumn(inGroup(column, group), marker),
})
</script>

<template>
  <div><slot /></div>
</template>
