<script setup lang="ts">
import { computed, useId, useTemplateRef, type Component } from 'vue'
import { SlotContent } from '../../components/common/SlotContent'
import { IconButton } from '../../components/icon/IconButton'
import { closeIcon } from '../../components/icon/tool-paths'
import { useModalDialog } from '../../components/popup/use-modal-dialog'
import { useGrid } from '../../grid-core/context'
import { pivotMessages } from '../../locale/en/pivot'
import type { FilterGroup } from '../../query/types'
import { useDrilledRows } from './use-drilled-rows'

const props = defineProps<{ title: string; filter: FilterGroup; gridComponent: Component }>()
const emit = defineEmits<{ close: [] }>()

const grid = useGrid()
const t = grid.translate(pivotMessages)
const titleId = useId()
const dialog = useTemplateRef<HTMLDialogElement>('dialog')
const rows = useDrilledRows(grid, props.filter)

const gridProps = computed(() => {
  const { displayDensity, allowExport, exportFormats }: Record<string, unknown> = grid.host.props
  const columns = grid.columns.all.value.map(({ given, field, path, hasValue, dataType }) => ({
    sortable: hasValue,
    resizable: true,
    ...given,
    // The grid gives a second column on a field, and one with none, a name of its own again.
    field: hasValue ? (path ?? field) : undefined,
    value: path ? undefined : given.value,
    dataType,
    editable: false,
  }))
  const { locale, timeZone } = grid.columns.options.value
  return { ...rows.value, columns, locale, timeZone, displayDensity, allowExport, exportFormats }
})
const cellSlots = computed(() =>
  grid.columns.all.value.flatMap(({ field, slot }) => {
    const render = slot('cell')
    return render ? { name: `cell-${field}`, render } : []
  }),
)

const listeners = useModalDialog(
  dialog,
  (element) => element.querySelector<HTMLElement>('.wn-grid-cell[tabindex="0"]'),
  () => emit('close'),
)
</script>

<template>
  <dialog ref="dialog" class="wn-pivot-dialog" :aria-labelledby="titleId" v-bind="listeners">
    <div class="wn-pivot-dialog-header">
      <h2 :id="titleId" class="wn-pivot-dialog-title">{{ title }}</h2>
      <IconButton :label="t('pivotClose')" :icon="closeIcon" @click="emit('close')" />
    </div>
    <component
      :is="gridComponent"
      v-bind="gridProps"
      class="wn-pivot-rows"
      allow-search
      :aria-labelledby="titleId"
    >
      <template v-for="{ name, render } in cellSlots" :key="name" #[name]="scope">
        <SlotContent :content="render" :scope />
      </template>
    </component>
  </dialog>
</template>
