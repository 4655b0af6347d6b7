<script setup lang="ts">
import { computed, nextTick } from 'vue'
import { IconButton } from '../../components/icon/IconButton'
import { pinIcon } from '../../components/icon/tool-paths'
import type { GridColumn } from '../../grid-core/columns/column-types'
import { canStep, stepColumn } from '../../grid-core/columns/step-column'
import { useMenuContext } from './use-menu-context'

const props = defineProps<{ column: GridColumn }>()
const emit = defineEmits<{ close: [] }>()

const leftIcon = 'M13 8H3M7 4L3 8l4 4'
const rightIcon = 'M3 8h10M9 4l4 4-4 4'
const hideIcon =
  'M1.5 8S4 3.5 8 3.5 14.5 8 14.5 8 12 12.5 8 12.5 1.5 8 1.5 8zM2.5 13.5l11-11M6.6 9.4a2 2 0 0 1 2.8-2.8'

const { grid, t } = useMenuContext()
const { arrangement, viewport } = grid
const { placeOf } = viewport

const actions = computed(() => {
  const { field, movable } = props.column
  const { pinColumn, hideColumn } = arrangement.methods
  const visible = arrangement.visible.value
  const isPinned = !!visible.find(({ column }) => column.field === field)?.pinned
  const moves = ([-1, 1] as const).map((step) => {
    const isLeft = step < 0 !== viewport.isRtl()
    return {
      label: t(isLeft ? 'excelMoveLeft' : 'excelMoveRight'),
      icon: isLeft ? leftIcon : rightIcon,
      disabled: !canStep(grid, props.column, step),
      run: () => stepColumn(grid, props.column, step),
    }
  })
  return [
    ...(movable ? moves : []),
    {
      label: t(isPinned ? 'excelUnpin' : 'excelPin'),
      icon: isPinned ? `${pinIcon}M2.5 2.5l11 11` : pinIcon,
      disabled: false,
      run: () => pinColumn(field, !isPinned && 'start'),
    },
    { label: t('excelHide'), icon: hideIcon, disabled: visible.length === 1, run: () => hideColumn(field) },
  ]
})

/** The focus goes with the column or, once that is hidden, to the one that took its place. */
async function perform(run: () => void) {
  const { field } = props.column
  const before = placeOf(field)
  emit('close')
  run()
  await nextTick()
  const now = placeOf(field)
  await grid.focus.moveTo({ section: 'header', index: 0, column: now < 0 ? before : now })
}
</script>

<template>
  <div class="wn-excel-heading">
    <span class="wn-menu-label wn-excel-title">{{ column.header }}</span>
    <IconButton
      v-for="{ label, icon, disabled, run } in actions"
      :key="label"
      :label
      :icon
      :disabled
      @click="perform(run)"
    />
  </div>
</template>
