<script setup lang="ts">
import { computed, inject, provide, shallowRef, useId, watch } from 'vue'
import { isComposing } from '../../../components/common/is-composing'
import { keepUsedKey } from '../../../components/common/keep-used-key'
import SearchField from '../../../components/common/SearchField.vue'
import { WnIcon } from '../../../components/icon/WnIcon'
import { useOnDemand } from '../../../composables/use-on-demand'
import { filterMenuKey } from '../../../grid-core/filtering/filter-menu-key'
import { textFolder } from '../../../query/text'
import AreaChips from './AreaChips.vue'
import { chipsIn, idOf, placedAreas, type AreaName, type FieldChip } from './arrangement'
import { areaIcons } from './icons'
import { areasKey, useAreas } from './use-areas'

const group = useId()
const lists: Partial<Record<AreaName, { focus(id?: string): void } | null>> = {}
const keepList = (area: AreaName) => (list: unknown) => (lists[area] = list as (typeof lists)[AreaName])
const areas = useAreas((area, id) => lists[area]?.focus(id))
provide(areasKey, areas)
const { t, fields, pivot, nameOf, announcement } = areas

const search = shallowRef('')
const fold = textFolder({ ignoreCase: true, ignoreAccents: true })
const found = computed(() => {
  const wanted = fold(search.value.trim())
  return fields.value
    .map(({ field }): FieldChip => ({ area: 'fields', entry: { field } }))
    .filter((chip) => fold(areas.labelOf(chip)).includes(wanted))
})

function onSearchKeydown(event: KeyboardEvent) {
  if (isComposing(event)) return
  if (event.key === 'Escape' && search.value) search.value = ''
  else if (event.key === 'ArrowDown' || event.key === 'Enter') lists.fields?.focus()
  else return keepUsedKey(event)
  event.preventDefault()
  event.stopPropagation()
}

const popup = shallowRef<{ kind: 'menu' | 'filter'; id: string; anchor: HTMLElement }>()
const close = () => (popup.value = undefined)
const openChip = computed(() => popup.value && areas.find(popup.value.id))
const openColumn = computed(() => openChip.value && areas.columnOf(openChip.value))
// A popup goes with its chip, and does not open by itself when that comes back.
watch(openColumn, (column) => column || close())

const ChipMenu = useOnDemand(() => import('./ChipMenu.vue'), undefined, close)
const loadFilterMenu = inject(filterMenuKey, undefined)
const FilterMenu = loadFilterMenu && useOnDemand(loadFilterMenu, () => popup.value, close)

function toggleMenu(chip: FieldChip, anchor: HTMLElement) {
  popup.value = popup.value?.anchor === anchor ? undefined : { kind: 'menu', id: idOf(chip), anchor }
  ChipMenu.request()
}

const openFilter = () => (popup.value &&= { ...popup.value, kind: 'filter' })
</script>

<template>
  <div class="wn-pivot-areas" role="group" :aria-label="t('pivotAreas')">
    <div class="wn-pivot-fields" data-area="fields">
      <SearchField
        v-model="search"
        class="wn-pivot-search"
        :label="t('pivotAreaSearch')"
        @keydown="onSearchKeydown"
      />
      <div class="wn-pivot-field-list">
        <AreaChips :ref="keepList('fields')" area="fields" :chips="found" :group @menu="toggleMenu" />
        <span class="wn-pivot-area-hint" role="status">
          {{ search && !found.length ? t('pivotAreaNoFields') : '' }}
        </span>
      </div>
    </div>
    <div v-for="area in placedAreas" :key="area" class="wn-pivot-area" :data-area="area">
      <span class="wn-pivot-area-name" aria-hidden="true">
        <WnIcon :path="areaIcons[area]" />{{ nameOf(area) }}
      </span>
      <div class="wn-pivot-area-box" :data-empty="pivot[area].length ? undefined : ''">
        <AreaChips :ref="keepList(area)" :area :chips="chipsIn(pivot, area)" :group @menu="toggleMenu" />
        <span v-if="!pivot[area].length" class="wn-pivot-area-hint">{{ t('pivotAreaEmpty') }}</span>
      </div>
    </div>
    <template v-if="popup && openChip && openColumn">
      <ChipMenu
        v-if="popup.kind === 'menu' && ChipMenu"
        :key="popup.id"
        :chip="openChip"
        :column="openColumn"
        :anchor="popup.anchor"
        :can-filter="!!loadFilterMenu"
        @filter="openFilter"
        @close="close"
      />
      <FilterMenu
        v-if="popup.kind === 'filter' && FilterMenu"
        filter-only
        :column="openColumn"
        :anchor="popup.anchor"
        @close="close"
      />
    </template>
    <span class="wn-visually-hidden" aria-live="polite" aria-atomic="true">{{ announcement }}</span>
  </div>
</template>
