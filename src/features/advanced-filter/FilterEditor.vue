<script setup lang="ts">
import { computed, nextTick, provide, shallowRef, useTemplateRef, watch } from 'vue'
import { keepUsedKey } from '../../components/common/keep-used-key'
import { useAnnouncer } from '../../composables/use-announcer'
import { editorKey, type RuleControl } from './context'
import { rulesIn } from './draft-tree'
import GroupEditor from './GroupEditor.vue'
import type { FilterSubject } from './subject'
import { useDraft } from './use-draft'
import { useEditorText } from './use-editor-text'
import { useMatchCount } from './use-match-count'
import { useNodeDrag } from './use-node-drag'
import { useTreeActions } from './use-tree-actions'

const props = defineProps<{ subject: FilterSubject; autoApply?: boolean }>()
const emit = defineEmits<{ apply: []; cancel: [] }>()

const current = () => props.subject
const element = useTemplateRef<HTMLElement>('element')
const text = useEditorText(current)
const { t } = text
const draft = useDraft(current)
const { root } = draft
const preview = useMatchCount(current, draft.tree)
const { text: announcement, say } = useAnnouncer()
const offered = computed(() => props.subject.columns.filter((column) => column.filterable !== false))
const controls = new Map<number, RuleControl>()

const warning = shallowRef<string>()
const warn = (words: string) => (warning.value = words)
const actions = useTreeActions({ draft, text, offered, element, say, warn })
const drag = useNodeDrag(root, element, actions.move)
provide(editorKey, { ...text, subject: current, root, offered, actions, drag, controls, submit })

function apply(): boolean {
  try {
    if (draft.apply()) return true
    warn(t('advancedRefused'))
  } catch (error) {
    warn((error as Error).message)
  }
  return false
}

function submit() {
  // A tree that code has set goes back as it came, even with a rule that still waits for its value.
  const faulty = rulesIn(root.value)
    .flatMap(({ id }) => controls.get(id) ?? [])
    .filter((control) => !control.isReadable() || (draft.isChanged.value && !control.check()))
  if (faulty.length) void nextTick(faulty[0].focusProblem)
  else if (apply()) emit('apply')
}

function cancel() {
  draft.reset()
  warning.value = undefined
  emit('cancel')
}

function clear() {
  actions.clear()
  // The draft of a stored mistake is empty already, so no change would apply it.
  if (props.autoApply && draft.mistake.value) apply()
}

watch(draft.tree, () => {
  warning.value = undefined
  const isStandIn = draft.mistake.value && !root.value.children.length
  if (!props.autoApply || isStandIn) return
  const problems = rulesIn(root.value).flatMap(({ rule }) => text.problemOf(rule) ?? [])
  if (problems.every(({ isUnfinished }) => isUnfinished)) apply()
})
</script>

<template>
  <div ref="element" class="wn-advanced-editor" @keydown="keepUsedKey">
    <div class="wn-advanced-body">
      <GroupEditor v-if="subject.columns.length" :group="root" is-root @change="root.operator = $event" />
      <p v-else class="wn-advanced-empty">{{ t('advancedNoColumns') }}</p>
    </div>
    <p v-if="warning ?? draft.mistake.value" class="wn-error wn-advanced-warning" role="alert">
      {{ warning ?? draft.mistake.value }}
    </p>
    <div class="wn-advanced-footer">
      <span class="wn-advanced-preview" role="status" :aria-busy="preview && preview.matches === undefined">
        <bdi v-if="preview?.matches !== undefined">
          {{ t('advancedMatches', { matches: preview.matches, count: preview.count }) }}
        </bdi>
        <template v-else-if="preview"><span class="wn-spinner" />{{ t('advancedCounting') }}</template>
      </span>
      <span v-if="subject.columns.length" class="wn-advanced-buttons">
        <button type="button" class="wn-button" data-variant="quiet" @click="clear">
          {{ t('advancedClear') }}
        </button>
        <template v-if="!autoApply">
          <button type="button" class="wn-button" @click="cancel">{{ t('advancedCancel') }}</button>
          <button type="button" class="wn-button" data-variant="primary" @click="submit">
            {{ t('advancedApply') }}
          </button>
        </template>
      </span>
    </div>
    <div
      v-if="drag.node.value"
      class="wn-advanced-ghost"
      aria-hidden="true"
      :style="{ left: `${drag.point.value.x}px`, top: `${drag.point.value.y}px` }"
    >
      {{ text.nameOf(drag.node.value) }}
    </div>
    <div class="wn-visually-hidden" aria-live="polite">{{ announcement }}</div>
  </div>
</template>
