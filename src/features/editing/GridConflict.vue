<script setup lang="ts">
import { computed, onMounted, shallowReactive, useId, useTemplateRef } from 'vue'
import { alertIcon } from '../../components/icon/paths'
import { WnIcon } from '../../components/icon/WnIcon'
import { focusedNear } from '../../composables/dom'
import { useMessages } from '../../composables/use-messages'
import { conflictMessages } from '../../locale/en/conflicts'
import { filterMessages } from '../../locale/en/filters'
import { fieldReader } from '../../query/fields'
import { readText } from '../../query/values'
import { columnOn } from './cell-values'
import { fieldsInConflict, resolveConflict } from './conflicts'
import { useEditing } from './context'
import type { Conflict } from './use-commit'

const props = defineProps<{ conflict: Conflict }>()
const grid = useEditing()
const { edits, columns, arrangement, focus, viewport } = grid
const t = useMessages({ ...conflictMessages, ...filterMessages }, grid.locale)
const id = useId()
const panel = useTemplateRef<HTMLElement>('panel')

const pending = computed(() => edits.changeOf(props.conflict.key))
const myRow = computed(() => {
  const { key, current } = props.conflict
  return edits.edited(key, edits.cells.rows.get(key) ?? current ?? {})
})

function textOf(field: string, row: object | null): string {
  if (!row) return t('conflictRowDeleted')
  const cell = fieldReader(field)(row)
  return (columnOn(columns, field)?.toText(cell, row) ?? readText(cell)) || t('filterBlanks')
}

const cells = computed(() => {
  const { current } = props.conflict
  const change = pending.value
  return (change ? fieldsInConflict(grid, change, current) : []).map((field) => ({
    field,
    header: columnOn(columns, field)?.header ?? field,
    mine: textOf(field, change?.type === 'delete' ? null : myRow.value),
    theirs: textOf(field, current),
  }))
})

/** People know a row by its first text, and not by its key. */
const rowName = computed(() => {
  const { key, current } = props.conflict
  const row = edits.cells.rows.get(key) ?? current
  const column = arrangement.visible.value
    .map((shown) => shown.column)
    .find(
      ({ dataType, hasValue, options, multiple }) =>
        dataType === 'string' && hasValue && !options && !multiple,
    )
  return (row && column?.toText(column.read(row), row)) || String(key)
})

const canMix = computed(
  () => !!props.conflict.current && pending.value?.type === 'update' && cells.value.length > 1,
)
const chosen = shallowReactive(new Map<string, 'mine' | 'theirs'>())
const sideOf = (field: string) => chosen.get(field) ?? 'mine'
const sides = ['mine', 'theirs'] as const

function keep(theirs: string[] | 'all') {
  resolveConflict(grid, props.conflict, theirs)
  void focus.resume()
}

// The focus comes here from the Save button, but is never taken from someone who is working in the cells.
onMounted(() => {
  const activeElement = focusedNear(panel.value)
  const isOnButton = panel.value?.parentElement?.contains(activeElement) && activeElement?.matches('button')
  if (isOnButton && !viewport.scroller.value?.contains(activeElement)) panel.value?.focus()
})
</script>

<template>
  <div ref="panel" class="wn-grid-conflict" role="group" tabindex="-1" :aria-labelledby="id">
    <div :id class="wn-grid-conflict-title" role="alert">
      <WnIcon :path="alertIcon" />
      {{ t(conflict.current ? 'conflictChanged' : 'conflictDeleted', { row: rowName }) }}
    </div>
    <table class="wn-grid-conflict-cells">
      <thead>
        <tr>
          <th scope="col">{{ t('conflictColumn') }}</th>
          <th scope="col">{{ t('conflictMine') }}</th>
          <th scope="col">{{ t('conflictTheirs') }}</th>
        </tr>
      </thead>
      <tbody>
        <tr v-for="cell in cells" :key="cell.field">
          <th scope="row">{{ cell.header }}</th>
          <td v-for="side in sides" :key="side" :data-side="side">
            <label v-if="canMix">
              <input
                type="radio"
                form=""
                class="wn-checkbox"
                :name="`${id}-${cell.field}`"
                :checked="sideOf(cell.field) === side"
                @change="chosen.set(cell.field, side)"
                @keydown.enter.prevent.stop
              />
              <bdi>{{ cell[side] }}</bdi>
            </label>
            <bdi v-else>{{ cell[side] }}</bdi>
          </td>
        </tr>
      </tbody>
    </table>
    <div class="wn-grid-conflict-actions">
      <button type="button" class="wn-button" @click="keep([])">{{ t('conflictKeepMine') }}</button>
      <button type="button" class="wn-button" @click="keep('all')">{{ t('conflictKeepTheirs') }}</button>
      <button
        v-if="canMix"
        type="button"
        class="wn-button"
        data-variant="primary"
        @click="keep([...chosen.keys()].filter((field) => sideOf(field) === 'theirs'))"
      >
        {{ t('conflictKeepChosen') }}
      </button>
    </div>
  </div>
</template>
