<script setup lang="ts">
import { computed, shallowRef } from 'vue'
import { chevronEndIcon } from '../../../components/icon/tool-paths'
import { WnIcon } from '../../../components/icon/WnIcon'
import AnchoredPopup from '../../../components/popup/AnchoredPopup.vue'
import { moveInMenu } from '../../../components/popup/move-in-menu'
import PopupMenu from '../../../components/popup/PopupMenu.vue'
import { inlineStep, isRtl } from '../../../composables/direction'
import type { GridColumn } from '../../../grid-core/columns/column-types'
import { injectPart } from '../../../grid-core/context'
import { consume } from '../../../grid-core/keys'
import type { FieldChip } from './arrangement'
import { filterCommands, moveCommands, type Command } from './chip-commands'
import { ruleSettings, valueSettings, type Setting } from './chip-settings'
import { areasKey } from './use-areas'

const props = defineProps<{ chip: FieldChip; column: GridColumn; anchor: HTMLElement; canFilter: boolean }>()
const emit = defineEmits<{ filter: []; close: [] }>()

const areas = injectPart(areasKey)
const openFilter = () => emit('filter')

const settings = computed(() => {
  const { chip, column } = props
  if (chip.area === 'fields') return []
  const all = chip.area === 'values' ? valueSettings(areas, chip, column) : ruleSettings(areas, chip, column)
  return all.filter(({ choices }) => choices.length > 1)
})
const sections = computed(() => {
  const { chip, column, canFilter } = props
  const filters = filterCommands(areas, chip, canFilter && column.filterable ? openFilter : undefined)
  const moves = moveCommands(areas, chip)
  const all: (Setting | Command)[][] =
    chip.area === 'fields' ? [moves, filters] : [settings.value, filters, moves]
  return all.filter((items) => items.length)
})

const opened = shallowRef<{ label: string; anchor: HTMLElement }>()
const choices = computed(() => settings.value.find(({ label }) => label === opened.value?.label)?.choices)

function run(action: () => void) {
  if (action !== openFilter) emit('close')
  action()
}

function activate(item: Setting | Command, { currentTarget }: Event) {
  if ('run' in item) return run(item.run)
  const isOpen = opened.value?.label === item.label
  opened.value = isOpen ? undefined : { label: item.label, anchor: currentTarget as HTMLElement }
}

function onKeydown(event: KeyboardEvent) {
  const item = event.target as HTMLElement
  if (event.key === 'Enter' || event.key === ' ') return event.stopPropagation()
  if (event.key === 'Tab') emit('close')
  else if (item.matches('[aria-expanded="false"]') && inlineStep(event.key, isRtl(item)) > 0) item.click()
  else if (!moveInMenu(event)) return
  consume(event)
}
</script>

<template>
  <AnchoredPopup :anchor class="wn-menu wn-pivot-menu" @close="emit('close')">
    <div role="menu" :aria-label="areas.labelOf(chip)" @keydown="onKeydown">
      <template v-for="(items, section) in sections" :key="section">
        <div v-if="section" class="wn-pivot-menu-separator" role="separator" />
        <button
          v-for="(item, index) in items"
          :key="item.label"
          type="button"
          class="wn-menu-item"
          role="menuitem"
          :tabindex="section || index ? -1 : 0"
          :aria-haspopup="'choices' in item ? 'menu' : undefined"
          :aria-expanded="'choices' in item ? opened?.label === item.label : undefined"
          @click="activate(item, $event)"
        >
          <WnIcon class="wn-pivot-menu-icon" :path="item.icon" />
          <span class="wn-menu-label">{{ item.label }}</span>
          <template v-if="'choices' in item">
            <span class="wn-pivot-menu-choice">{{ item.choices.find((one) => one.isChosen)?.label }}</span>
            <WnIcon class="wn-pivot-menu-icon wn-mirrored" :path="chevronEndIcon" />
          </template>
        </button>
      </template>
    </div>
    <PopupMenu
      v-if="opened && choices"
      :key="opened.label"
      sideways
      :anchor="opened.anchor"
      :items="choices.map(({ label }, index) => ({ value: `${index}`, label }))"
      :chosen="`${choices.findIndex((one) => one.isChosen)}`"
      :aria-label="opened.label"
      @pick="run(choices[+$event].run)"
      @close="opened = undefined"
    />
  </AnchoredPopup>
</template>
