<script setup lang="ts">
import { computed, onMounted, shallowRef, useTemplateRef, watch } from 'vue'
import { checkIcon } from '../icon/tool-paths'
import { WnIcon } from '../icon/WnIcon'
import { choiceKey, type Choice } from './choices'

const props = defineProps<{
  id: string
  choices: readonly Choice[]
  /** The index of the line that Enter would take, or -1. */
  active: number
  chosenKeys: ReadonlySet<string>
}>()
const emit = defineEmits<{ pick: [choice: Choice] }>()

const lineHeight = 32
const linesInView = 8
const root = useTemplateRef<HTMLElement>('root')
const firstInView = shallowRef(0)

/** The lines around the view, and the active one, which the input refers to. */
const drawn = computed(() => {
  const { choices, active } = props
  const start = Math.max(0, firstInView.value - linesInView)
  const near = choices.slice(start, start + 3 * linesInView).map((_, step) => start + step)
  return active < 0 || near.includes(active) ? near : [...near, active]
})

function onScroll() {
  firstInView.value = Math.floor((root.value?.scrollTop ?? 0) / lineHeight)
}

function revealActive() {
  const list = root.value
  if (!list) return
  const top = Math.max(0, props.active) * lineHeight
  list.scrollTop = Math.min(top, Math.max(list.scrollTop, top + lineHeight - list.clientHeight))
  onScroll()
}
// The popup around the list is shown only after this has mounted.
onMounted(() => queueMicrotask(revealActive))
watch(() => [props.active, props.choices], revealActive, { flush: 'post' })
</script>

<template>
  <div
    :id
    ref="root"
    class="wn-choice-list"
    role="listbox"
    tabindex="-1"
    :style="{ '--_line': `${lineHeight}px`, '--_lines': choices.length, '--_in-view': linesInView }"
    @scroll.passive="onScroll"
  >
    <div
      v-for="index in drawn"
      :id="`${id}-${index}`"
      :key="index"
      class="wn-menu-item wn-choice"
      role="option"
      :aria-selected="chosenKeys.has(choiceKey(choices[index].value))"
      :aria-posinset="index + 1"
      :aria-setsize="choices.length"
      :data-active="index === active ? '' : undefined"
      :data-blank="choices[index].value === null ? '' : undefined"
      :title="choices[index].label"
      :style="{ top: `${index * lineHeight}px` }"
      @click="emit('pick', choices[index])"
    >
      <span class="wn-menu-label">{{ choices[index].label }}</span>
      <WnIcon v-if="chosenKeys.has(choiceKey(choices[index].value))" :path="checkIcon" />
    </div>
  </div>
</template>
