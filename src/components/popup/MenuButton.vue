<script setup lang="ts" generic="Value extends string">
import { computed, inject, nextTick, shallowRef, useTemplateRef, watch } from 'vue'
import { loadFailuresKey, useLoadFailures } from '../../composables/use-load-failures'
import { useMessages } from '../../composables/use-messages'
import { useOnDemand } from '../../composables/use-on-demand'
import { loadingMessages } from '../../locale/en/loading'
import { LoadNotice } from '../common/LoadNotice'
import { chevronDownIcon } from '../icon/tool-paths'
import { WnIcon } from '../icon/WnIcon'
import type { MenuItem } from './menu-item'

defineOptions({ inheritAttrs: false })
const props = defineProps<{
  /** What is being chosen. */
  label: string
  items: readonly MenuItem<Value>[]
  chosen: Value
}>()
const emit = defineEmits<{ pick: [value: Value] }>()

const button = useTemplateRef<HTMLElement>('button')
const isOpen = shallowRef(false)
const t = useMessages(loadingMessages)
// Outside a grid, the button has to show a failure itself.
const failures = inject(loadFailuresKey, undefined) ? undefined : useLoadFailures()
const PopupMenu = useOnDemand(
  () => import('./PopupMenu.vue'),
  () => true,
  () => (isOpen.value = false),
  failures,
)
watch(isOpen, (open) => open && PopupMenu.request())
const current = computed(() => props.items.find(({ value }) => value === props.chosen))

async function pick(value: Value) {
  isOpen.value = false
  // The focus comes back first, so that a handler can send it on.
  await nextTick()
  emit('pick', value)
}

defineExpose({ focus: (): void => button.value?.focus() })
</script>

<template>
  <button
    ref="button"
    type="button"
    class="wn-button wn-menu-button"
    aria-haspopup="menu"
    :aria-expanded="isOpen"
    :aria-label="`${label}: ${current?.label ?? chosen}`"
    v-bind="$attrs"
    @click="isOpen = !isOpen"
    @keydown.down.exact.prevent.stop="isOpen = true"
  >
    <WnIcon v-if="current?.icon" :path="current.icon" />
    <span class="wn-menu-label">{{ current?.label ?? chosen }}</span>
    <WnIcon :path="chevronDownIcon" />
  </button>
  <PopupMenu
    v-if="isOpen && button && PopupMenu"
    :anchor="button"
    :items
    :chosen
    :aria-label="label"
    @pick="pick"
    @close="isOpen = false"
  />
  <LoadNotice v-if="failures?.error.value" :failures :t />
</template>
