<script setup lang="ts">
import { shallowRef, watch } from 'vue'
import AnchoredPopup from '../../components/popup/AnchoredPopup.vue'
import type { GridColumn } from '../../grid-core/columns/column-types'
import type { FilterGroup, FilterRule } from '../../query/types'
import ColumnActions from './ColumnActions.vue'
import ConditionsEditor from './ConditionsEditor.vue'
import MenuActions from './MenuActions.vue'
import { useMenuContext } from './use-menu-context'
import ValuePanel from './ValuePanel.vue'

const props = defineProps<{
  column: GridColumn
  anchor: HTMLElement
  /** Leaves out sorting, moving, pinning and hiding, for a column that is not drawn. */
  filterOnly?: boolean
}>()
const emit = defineEmits<{ close: [] }>()

const { grid, t } = useMenuContext()
/** Set once the editor of conditions has taken the menu's place. */
const editing = shallowRef<{ condition: string | undefined }>()
const problem = shallowRef<string>()
// Conditions for one type mean nothing to another.
watch(
  () => props.column.dataType,
  () => (editing.value = undefined),
)

/** The menu stays open when the filter is refused, so that the user's work is not lost. */
function apply(filter: FilterGroup | FilterRule | null) {
  try {
    if (grid.filtering.setColumnFilter(props.column.field, filter)) emit('close')
    else problem.value = t('excelNotApplied')
  } catch (error) {
    problem.value = (error as Error).message
  }
}

function edit(condition?: string) {
  problem.value = undefined
  editing.value = { condition }
}
</script>

<template>
  <AnchoredPopup
    :anchor
    class="wn-excel-filter"
    role="dialog"
    :aria-label="grid.t('gridFilterColumn', { column: column.header })"
    :data-view="editing ? 'conditions' : 'values'"
    @close="emit('close')"
  >
    <ConditionsEditor
      v-if="editing"
      :column
      :condition="editing.condition"
      :problem
      @apply="apply"
      @close="emit('close')"
    />
    <template v-else>
      <div v-if="filterOnly" class="wn-excel-heading">
        <span class="wn-menu-label wn-excel-title">{{ column.header }}</span>
      </div>
      <ColumnActions v-else :column @close="emit('close')" />
      <MenuActions
        :column
        :is-sortable="!filterOnly && !!column.sortable"
        @apply="apply"
        @edit="edit"
        @close="emit('close')"
      />
      <ValuePanel :column :problem @apply="apply" @close="emit('close')" />
    </template>
  </AnchoredPopup>
</template>
