<script setup lang="ts">
import { computed } from 'vue'
import { plusIcon } from '../../components/icon/tool-paths'
import ToolButton from '../../components/icon/ToolButton.vue'
import type { FilterOperator } from '../../query/types'
import { useEditorContext } from './context'
import { isDraftGroup, type DraftGroup } from './draft-tree'
import { groupIcon } from './icons'
import NodeActions from './NodeActions.vue'
import NodeGrip from './NodeGrip.vue'
import RuleEditor from './RuleEditor.vue'

const props = defineProps<{ group: DraftGroup; isRoot?: boolean }>()
const emit = defineEmits<{ change: [operator: FilterOperator] }>()

const { t, ruleText, offered, actions, drag, nameOf } = useEditorContext()
const name = computed(() => nameOf(props.group))
const isBlank = computed(() => props.isRoot && !props.group.children.length)
const dropIndex = computed(() => (drag.target.value?.group === props.group ? drag.target.value.index : -1))

function toggleOperator({ currentTarget }: KeyboardEvent) {
  ;(currentTarget as Element).querySelector<HTMLElement>('[aria-checked="false"]')?.focus()
  emit('change', props.group.operator === 'and' ? 'or' : 'and')
}
</script>

<template>
  <div
    class="wn-advanced-group"
    role="group"
    :aria-label="name"
    :data-operator="group.operator"
    :data-nested="isRoot ? undefined : ''"
  >
    <p v-if="isBlank" class="wn-advanced-empty">{{ t('advancedEmpty') }}</p>
    <div v-else class="wn-advanced-group-head">
      <NodeGrip v-if="!isRoot" :node="group" :name />
      <span
        class="wn-advanced-operators"
        role="radiogroup"
        :aria-label="ruleText.t('filterOperator')"
        @keydown.up.down.left.right.prevent="toggleOperator"
      >
        <button
          v-for="{ value, label } in ruleText.operatorItems()"
          :key="value"
          type="button"
          class="wn-button wn-advanced-operator"
          role="radio"
          :aria-checked="value === group.operator"
          :tabindex="value === group.operator ? 0 : -1"
          :data-part="value === group.operator ? `operator-${group.id}` : undefined"
          @click="emit('change', value)"
        >
          {{ label }}
        </button>
      </span>
      <span class="wn-advanced-meaning">
        {{ t(group.operator === 'and' ? 'advancedMatchAll' : 'advancedMatchAny') }}
      </span>
      <NodeActions v-if="!isRoot" :node="group" :name />
    </div>
    <div class="wn-advanced-list" :data-list="group.id" :data-blank="isBlank ? '' : undefined">
      <div
        v-for="(child, index) in group.children"
        :key="child.id"
        class="wn-advanced-item"
        :data-gap="index === dropIndex ? 'target' : ''"
        :data-dragging="drag.node.value === child ? '' : undefined"
      >
        <GroupEditor v-if="isDraftGroup(child)" :group="child" @change="child.operator = $event" />
        <RuleEditor v-else :node="child" @change="child.rule = $event" />
      </div>
      <div
        class="wn-advanced-item wn-advanced-adders"
        :data-gap="dropIndex === group.children.length ? 'target' : ''"
      >
        <ToolButton
          class="wn-advanced-add"
          :icon="plusIcon"
          :data-part="`add-${group.id}`"
          :disabled="!offered.length"
          @click="actions.addRule(group)"
        >
          {{ t('advancedAddRule') }}
        </ToolButton>
        <ToolButton
          class="wn-advanced-add"
          :icon="groupIcon"
          :disabled="!offered.length"
          @click="actions.addGroup(group)"
        >
          {{ t('advancedAddGroup') }}
        </ToolButton>
      </div>
    </div>
  </div>
</template>
