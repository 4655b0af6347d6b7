<script setup lang="ts">
import { useTemplateRef } from 'vue'
import WnChip from '../../../components/chip/WnChip.vue'
import type {
  ChipsReorderEvent,
  ChipsTransferEvent,
  WnChipsAreaMethods,
} from '../../../components/chips-area'
import WnChipsArea from '../../../components/chips-area/WnChipsArea.vue'
import { arrowDownIcon, arrowUpIcon, filterIcon } from '../../../components/icon/paths'
import { chevronDownIcon } from '../../../components/icon/tool-paths'
import { WnIcon } from '../../../components/icon/WnIcon'
import { injectPart } from '../../../grid-core/context'
import { consume } from '../../../grid-core/keys'
import type { Key } from '../../../query/types'
import { idOf, type AreaName, type FieldChip } from './arrangement'
import { typeIcon } from './icons'
import { areasKey } from './use-areas'

const props = defineProps<{ area: AreaName; chips: FieldChip[]; group: string }>()
const emit = defineEmits<{ menu: [chip: FieldChip, anchor: HTMLElement] }>()

const areas = injectPart(areasKey)
const { t, source, labelOf, isFiltered } = areas
const list = useTemplateRef<WnChipsAreaMethods>('list')

function iconOf(chip: FieldChip): string | undefined {
  if (chip.area === 'values') return undefined
  if (chip.area !== 'fields') return chip.entry.direction === 'desc' ? arrowDownIcon : arrowUpIcon
  const column = areas.columnOf(chip)
  return column && typeIcon(column)
}

const accepts = ({ item }: { item: FieldChip | undefined }) => !!item && areas.canMove(item, props.area)

// A chip becomes another on the way, as a field becomes its sum. So the areas' own updates of the model go unused.
function place({ id, order }: ChipsTransferEvent) {
  const chip = order.includes(id) && areas.find(id)
  if (chip) areas.move(chip, props.area, order.indexOf(id))
}

function onReorder(event: ChipsReorderEvent) {
  if (event.order.length !== event.previousOrder.length) return
  event.cancel = true
  place(event)
}

function openMenu(event: Event, chip: FieldChip) {
  const anchor = (event.target as Element).closest('.wn-chip')?.querySelector<HTMLElement>('.wn-chip-action')
  if (anchor) emit('menu', chip, anchor)
}

/** A long press begins a drag, and is no request for a menu. */
function onContextmenu(event: Event, chip: FieldChip) {
  event.preventDefault()
  if ((event as PointerEvent).pointerType !== 'touch') openMenu(event, chip)
}

function onKeydown(event: KeyboardEvent, chip: FieldChip) {
  if (event.key !== 'ArrowDown' || !event.altKey) return
  consume(event)
  openMenu(event, chip)
}

defineExpose({ focus: (id?: Key): void => list.value?.focus(id) })
</script>

<template>
  <WnChipsArea
    ref="list"
    class="wn-pivot-chips"
    :model-value="chips"
    :item-key="idOf"
    :group
    :accepts
    :copy="area === 'fields'"
    :display-density="source.metrics.value.density === 'compact' ? 'compact' : 'cosy'"
    :aria-label="areas.nameOf(area)"
    @reorder="onReorder"
    @transfer="place"
  >
    <template #item="{ item: chip }">
      <WnChip
        class="wn-pivot-chip"
        draggable
        aria-haspopup="menu"
        :removable="area !== 'fields'"
        :variant="area === 'fields' ? undefined : 'primary'"
        :title="labelOf(chip)"
        :aria-label="isFiltered(chip) ? t('pivotAreaFiltered', { label: labelOf(chip) }) : undefined"
        :data-field="chip.entry.field"
        :data-filtered="isFiltered(chip) ? '' : undefined"
        @click="openMenu($event, chip)"
        @contextmenu="onContextmenu($event, chip)"
        @keydown="onKeydown($event, chip)"
        @remove="areas.remove(chip)"
      >
        <template v-if="iconOf(chip)" #prefix>
          <WnIcon class="wn-pivot-chip-icon" :path="iconOf(chip) ?? ''" />
        </template>
        {{ labelOf(chip) }}
        <template v-if="area !== 'fields' || isFiltered(chip)" #suffix>
          <WnIcon v-if="isFiltered(chip)" class="wn-pivot-chip-filter" :path="filterIcon" />
          <WnIcon v-if="area !== 'fields'" class="wn-pivot-chip-icon" :path="chevronDownIcon" />
        </template>
      </WnChip>
    </template>
  </WnChipsArea>
</template>
