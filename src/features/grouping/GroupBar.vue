<script setup lang="ts">
import { computed, shallowRef } from 'vue'
import WnChip from '../../components/chip/WnChip.vue'
import WnChipsArea from '../../components/chips-area/WnChipsArea.vue'
import { IconButton } from '../../components/icon/IconButton'
import { arrowDownIcon, arrowUpIcon } from '../../components/icon/paths'
import { chevronDownIcon, chevronEndIcon } from '../../components/icon/tool-paths'
import { WnIcon } from '../../components/icon/WnIcon'
import { useOnDemand } from '../../composables/use-on-demand'
import { ruleName } from '../../grid-core/columns/group-text'
import { consume } from '../../grid-core/keys'
import { chipMessages } from '../../locale/en/chips'
import type { GroupRule, Measure } from '../../query/aggregate/types'
import type { Grouping } from './context'
import { groupIcon } from './icons'
import { allLevelItems } from './menu-items'
import { makeSameGroups } from './store'
import { directedName, type GroupActions } from './use-group-actions'
import type { HeaderDrop } from './use-header-drop'

const { grouping, actions, drop } = defineProps<{
  grouping: Grouping
  actions: GroupActions
  drop: HeaderDrop
}>()
const { grid, rules, t } = grouping
const { bar, drag } = drop
const chipText = grid.translate(chipMessages)

/** A chip keeps its key, and so the focus, when it gets another bucket. */
const keyOf = ({ field, bucket }: GroupRule) =>
  JSON.stringify(rules.value.filter((rule) => rule.field === field).length > 1 ? [field, bucket] : field)
/** Tells that the arrow means a figure, and not the groups' values. */
const figureName = ({ field, summary }: Measure) =>
  summary === 'count' ? '#' : grid.columns.find(field)?.header
/** All that a chip shows is in its name, so that it can be called by voice. */
const chipName = (rule: GroupRule) =>
  ruleName(grid, rule) + (rule.sortBy ? ` · ${figureName(rule.sortBy)}` : '')
const canAdd = computed(() => grid.columns.all.value.some(actions.ruleFor))
const hints = computed(() =>
  [t('groupingChipHint'), chipText('chipRemoveHint'), chipText('chipMoveHint')].join(' '),
)

const menu = shallowRef<{ anchor: HTMLElement; rule?: GroupRule }>()
const close = () => (menu.value = undefined)
const GroupMenu = useOnDemand(() => import('./GroupMenu.vue'), undefined, close)

function toggleMenu(event: Event, rule?: GroupRule) {
  const control = event.currentTarget as HTMLElement
  const anchor = control.closest('.wn-chip')?.querySelector<HTMLElement>('.wn-chip-action') ?? control
  consume(event)
  menu.value = menu.value?.anchor === anchor ? undefined : { anchor, rule }
  GroupMenu.request()
}

function reverse(rule: GroupRule) {
  close()
  actions.replace(rule, { direction: rule.direction === 'desc' ? 'asc' : 'desc' })
}

function onChipKeydown(event: KeyboardEvent, rule: GroupRule) {
  const { key, altKey, shiftKey } = event
  if ((key === 'ArrowDown' && altKey) || key === 'ContextMenu' || (key === 'F10' && shiftKey))
    toggleMenu(event, rule)
}
</script>

<template>
  <div
    ref="bar"
    class="wn-group-bar"
    role="group"
    :aria-label="t('groupingBar')"
    :data-drop="drag && (drag.over ? 'over' : 'ready')"
  >
    <button
      type="button"
      class="wn-button"
      data-variant="quiet"
      aria-haspopup="menu"
      :aria-expanded="!!menu && !menu.rule"
      :aria-disabled="!canAdd || undefined"
      @click="canAdd && toggleMenu($event)"
    >
      <WnIcon :path="groupIcon" />{{ t('groupingAdd') }}
    </button>
    <WnChipsArea
      :model-value="rules"
      :item-key="keyOf"
      :display-density="grid.metrics.value.density === 'comfortable' ? 'cosy' : 'compact'"
      :aria-label="t('groupingAdd')"
      @update:model-value="grouping.change"
    >
      <template #item="{ item: rule, index }">
        <WnChip
          removable
          draggable
          :aria-label="directedName(grouping, rule, chipName(rule))"
          :aria-description="hints"
          :data-drop="drag?.over?.level === index ? 'before' : undefined"
          @click="reverse(rule)"
          @keydown="onChipKeydown($event, rule)"
          @contextmenu="toggleMenu($event, rule)"
          @remove="actions.remove((other) => makeSameGroups(other, rule))"
        >
          <template #prefix-connector><WnIcon class="wn-mirrored" :path="chevronEndIcon" /></template>
          <template #prefix
            ><WnIcon :path="rule.direction === 'desc' ? arrowDownIcon : arrowUpIcon"
          /></template>
          {{ ruleName(grid, rule) }}
          <span v-if="rule.sortBy" class="wn-group-order">· {{ figureName(rule.sortBy) }}</span>
          <template #suffix>
            <button
              type="button"
              class="wn-group-options"
              tabindex="-1"
              aria-haspopup="menu"
              :aria-expanded="makeSameGroups(menu?.rule, rule)"
              :aria-label="t('groupingOptions', { name: ruleName(grid, rule) })"
              @click="toggleMenu($event, rule)"
            >
              <WnIcon :path="chevronDownIcon" />
            </button>
          </template>
        </WnChip>
      </template>
    </WnChipsArea>
    <span v-if="!rules.length && canAdd" class="wn-group-hint">{{ t('groupingHint') }}</span>
    <span v-if="rules.length" class="wn-group-levels">
      <IconButton
        v-for="{ id, label, icon, run } in allLevelItems(grouping, actions)"
        :key="id"
        :label
        :icon
        @click="run"
      />
    </span>
    <span
      v-if="drag?.over"
      class="wn-group-ghost"
      :style="{ left: `${drag.over.x}px`, top: `${drag.over.y}px` }"
      >{{ ruleName(grid, drag.rule) }}</span
    >
    <GroupMenu
      v-if="menu && GroupMenu"
      :key="menu.rule && keyOf(menu.rule)"
      v-bind="menu"
      :grouping
      :actions
      :aria-label="menu.rule ? t('groupingOptions', { name: ruleName(grid, menu.rule) }) : t('groupingAdd')"
      @close="close"
    />
  </div>
</template>
