<script setup lang="ts">
import { computed, shallowRef, useTemplateRef } from 'vue'
import { isOperator, isRule, toTokens } from '../../components/filter-inputs/tokens'
import { arrowDownIcon, arrowUpIcon, filterIcon } from '../../components/icon/paths'
import { checkIcon, chevronEndIcon, closeIcon } from '../../components/icon/tool-paths'
import { WnIcon } from '../../components/icon/WnIcon'
import { moveInMenu } from '../../components/popup/move-in-menu'
import PopupMenu from '../../components/popup/PopupMenu.vue'
import { inlineStep, isRtl } from '../../composables/direction'
import type { GridColumn } from '../../grid-core/columns/column-types'
import { makeRule } from '../../grid-core/filtering/make-rule'
import { operandOf } from '../../query/conditions'
import { rulesOf } from '../../query/tree'
import type { FilterRule, SortDirection } from '../../query/types'
import { collapseDays } from '../../query/whole-day-trees'
import { isTicks } from './choice'
import { useMenuContext } from './use-menu-context'

const props = defineProps<{ column: GridColumn; isSortable: boolean }>()
const emit = defineEmits<{ apply: [filter: FilterRule | null]; edit: [condition?: string]; close: [] }>()

const { grid, t, ruleText } = useMenuContext()
const { columns, sorting, filtering } = grid
const opener = useTemplateRef<HTMLElement>('opener')
const isOpen = shallowRef(false)

const sorts = [
  { direction: 'asc', label: 'excelSortAscending', icon: arrowUpIcon },
  { direction: 'desc', label: 'excelSortDescending', icon: arrowDownIcon },
] as const
const isSorted = (direction: SortDirection) => sorting.directionOf(props.column.field) === direction

function sort(direction: SortDirection) {
  if (isSorted(direction)) sorting.methods.clearSort(props.column.field)
  else sorting.sortBy(props.column.field, direction, false)
  emit('close')
}

const featureItems = computed(() =>
  grid.features.all('columnItems').flatMap((itemsFor) => itemsFor(props.column)),
)

function perform(run: () => unknown) {
  emit('close')
  void grid.problems.attempt(run)
}

const custom = ':custom'
const filter = computed(() => collapseDays(filtering.columnFilter(props.column.field), columns.options.value))
const rules = computed(() => rulesOf(filter.value))
const items = computed(() => [
  ...ruleText.conditionItems(props.column),
  { value: custom, label: t('excelCustomFilter') },
])
/** Undefined when the checklist says all there is to say. */
const chosen = computed(() => {
  if (rules.value.every((rule) => isTicks(rule, props.column))) return undefined
  return rules.value.length === 1 ? rules.value[0].condition : custom
})
const summary = computed(() =>
  toTokens(filter.value)
    .map((token) => {
      if (isRule(token)) return ruleText.describe(props.column, token)
      return isOperator(token) ? ruleText.operatorLabel(token) : token
    })
    .join(' '),
)

function pick(name: string) {
  isOpen.value = false
  if (operandOf(props.column, name) === 'none') emit('apply', makeRule(props.column, name))
  else emit('edit', name === custom ? undefined : name)
}

function onKeydown(event: KeyboardEvent) {
  const goesInward = event.target === opener.value && inlineStep(event.key, isRtl(opener.value!)) > 0
  if (goesInward) isOpen.value = true
  else if (!moveInMenu(event)) return
  event.preventDefault()
}
</script>

<template>
  <div class="wn-excel-actions" role="menu" :aria-label="t('excelActions')" @keydown="onKeydown">
    <button
      v-for="({ direction, label, icon }, index) in isSortable ? sorts : []"
      :key="direction"
      type="button"
      class="wn-menu-item"
      role="menuitemcheckbox"
      :tabindex="index ? -1 : 0"
      :aria-checked="isSorted(direction)"
      @click="sort(direction)"
    >
      <WnIcon :path="icon" />
      <span class="wn-menu-label">{{ t(label) }}</span>
      <WnIcon v-if="isSorted(direction)" :path="checkIcon" />
    </button>
    <button
      v-for="{ id, label, icon, run } in featureItems"
      :key="id"
      type="button"
      class="wn-menu-item"
      role="menuitem"
      tabindex="-1"
      @click="perform(run)"
    >
      <WnIcon v-if="icon" :path="icon" />
      <span class="wn-menu-label">{{ label }}</span>
    </button>
    <button
      ref="opener"
      type="button"
      class="wn-menu-item"
      role="menuitem"
      aria-haspopup="menu"
      :tabindex="isSortable ? -1 : 0"
      :aria-expanded="isOpen"
      @click="isOpen = !isOpen"
    >
      <WnIcon :path="filterIcon" />
      <span class="wn-menu-label">
        {{ t('excelConditions') }}
        <span v-if="chosen" class="wn-excel-summary" :title="summary">{{ summary }}</span>
      </span>
      <WnIcon class="wn-mirrored" :path="chevronEndIcon" />
    </button>
    <button
      type="button"
      class="wn-menu-item"
      role="menuitem"
      tabindex="-1"
      :aria-disabled="!rules.length || undefined"
      @click="rules.length && emit('apply', null)"
    >
      <WnIcon :path="closeIcon" />
      <span class="wn-menu-label">{{ t('excelClearFilter') }}</span>
    </button>
  </div>
  <PopupMenu
    v-if="isOpen && opener"
    sideways
    :anchor="opener"
    :items
    :chosen
    :aria-label="t('excelConditions')"
    @pick="pick"
    @close="isOpen = false"
  />
</template>
