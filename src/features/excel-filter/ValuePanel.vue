<script setup lang="ts">
import { computed, shallowRef, useTemplateRef, watch } from 'vue'
import { isComposing } from '../../components/common/is-composing'
import { SlotContent } from '../../components/common/SlotContent'
import { searchIcon } from '../../components/icon/tool-paths'
import { WnIcon } from '../../components/icon/WnIcon'
import { windowOf } from '../../composables/dom'
import { useErrorText } from '../../composables/use-error-text'
import type { GridColumn } from '../../grid-core/columns/column-types'
import type { FilterGroup, FilterRule, Json } from '../../query/types'
import { longestList } from './amend'
import { dateGrouping } from './date-grouping'
import MenuFooter from './MenuFooter.vue'
import { useChecklist } from './use-checklist'
import { useMenuContext } from './use-menu-context'
import { useTask } from './use-task'
import ValueList from './ValueList.vue'

const props = defineProps<{ column: GridColumn; problem: string | undefined }>()
const emit = defineEmits<{ apply: [filter: FilterGroup | FilterRule | null]; close: [] }>()

const { grid, t, ruleText } = useMenuContext()
const errorText = useErrorText()
const labelOf = (value: Json) => (value === null ? ruleText.t('filterBlanks') : props.column.toText(value))
const { searchText, isSearch, addsToFilter, shown, ticks, allState, isEmpty, busy, error, ...actions } =
  useChecklist(grid, () => props.column)
const grouping = computed(() => dateGrouping(props.column, grid.columns.options.value))
const length = computed(() => (error.value ? 0 : (shown.value?.values.length ?? 0)))
const searchBox = useTemplateRef<HTMLElement>('searchBox')
const list = useTemplateRef<{ focus(): void }>('list')
// On a phone, a focused search box would cover the list with the keyboard.
const startsInSearch = !windowOf(grid.viewport.scroller.value).matchMedia?.('(pointer: coarse)').matches
const mostUnfolded = 200

const note = computed(() => {
  if (length.value && isEmpty.value) return t('excelNothingTicked')
  if (error.value || !shown.value?.truncated) return undefined
  return isSearch.value ? t('excelMoreResults') : t('excelTruncated', { count: length.value })
})

const applying = useTask()
const isTooMany = shallowRef(false)
watch([ticks, addsToFilter], () => (isTooMany.value = false))
const shownProblem = computed(() =>
  isTooMany.value
    ? t('excelTooManyValues', { limit: longestList })
    : applying.error.value
      ? errorText(applying.error.value)
      : props.problem,
)

function apply() {
  void applying.run(actions.outcome, (outcome) => {
    isTooMany.value = outcome === 'tooMany'
    if (outcome === 'unchanged') emit('close')
    else if (typeof outcome === 'object') emit('apply', outcome.filter)
  })
}

function onEnter(event: KeyboardEvent) {
  if (isComposing(event) || (event.target as Element).closest('button, a')) return
  event.preventDefault()
  apply()
}

function toList(event: KeyboardEvent) {
  if (isComposing(event)) return
  event.preventDefault()
  list.value?.focus()
}

function searchFor(text: string) {
  searchText.value = text
  searchBox.value?.focus()
}

function retry() {
  searchBox.value?.focus()
  actions.retry()
}
</script>

<template>
  <div class="wn-excel-values" @keydown.enter="onEnter">
    <div class="wn-search">
      <span v-if="busy && shown" class="wn-spinner" />
      <WnIcon v-else :path="searchIcon" />
      <input
        ref="searchBox"
        v-model="searchText"
        type="search"
        form=""
        class="wn-input"
        autocomplete="off"
        spellcheck="false"
        :placeholder="t('excelSearch')"
        :aria-label="t('excelSearch')"
        :data-autofocus="startsInSearch ? '' : undefined"
        @keydown.down="toList"
      />
    </div>
    <div class="wn-excel-box" :aria-busy="busy">
      <template v-if="length">
        <label class="wn-excel-option">
          <input
            type="checkbox"
            form=""
            class="wn-checkbox"
            :checked="allState === true"
            :indeterminate="allState === 'mixed'"
            @change="actions.toggleAll"
          />
          {{ t(isSearch ? 'excelSelectResults' : 'excelSelectAll') }}
        </label>
        <label v-if="isSearch" class="wn-excel-option">
          <input v-model="addsToFilter" type="checkbox" form="" class="wn-checkbox" />
          {{ t('excelAddToFilter') }}
        </label>
        <ValueList
          ref="list"
          :list="shown!"
          :ticks
          :label-of
          :grouping
          :unfolded="isSearch && length <= mostUnfolded"
          :aria-label="t('excelValues', { column: column.header })"
          @tick="actions.setTicks"
          @type="searchFor"
        />
      </template>
      <div v-else-if="error" class="wn-excel-state">
        <span class="wn-error" role="alert">{{ t('excelLoadFailed', { reason: errorText(error) }) }}</span>
        <button type="button" class="wn-button" @click="retry">{{ grid.t('gridRetry') }}</button>
      </div>
      <div v-else-if="shown" class="wn-excel-state">
        {{ t(isSearch ? 'excelNoResults' : 'excelNoValues') }}
      </div>
      <div v-else class="wn-excel-state">
        <SlotContent :content="grid.host.slots.value['values-loading']" :scope="{ column }">
          <span class="wn-spinner" />
          {{ grid.t('gridLoading') }}
        </SlotContent>
      </div>
      <div role="status">
        <p v-if="note" class="wn-excel-note">{{ note }}</p>
        <span v-if="shown && !error" class="wn-visually-hidden">
          {{ ruleText.t('filterValueCount', { count: length }) }}
        </span>
      </div>
    </div>
    <MenuFooter
      :problem="shownProblem"
      :disabled="!length || isEmpty"
      :busy="applying.busy.value"
      @apply="apply"
      @cancel="emit('close')"
    />
  </div>
</template>
