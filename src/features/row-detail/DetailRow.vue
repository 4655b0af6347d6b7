<script setup lang="ts">
import { computed, nextTick, onBeforeUnmount, useTemplateRef, type Slot } from 'vue'
import { isComposing } from '../../components/common/is-composing'
import { SlotContent } from '../../components/common/SlotContent'
import { focusedNear } from '../../composables/dom'
import { useGrid } from '../../grid-core/context'
import { consume } from '../../grid-core/keys'
import type { Key } from '../../query/types'
import { useRowDetailStore } from './store'
import type { DetailSlotProps } from './types'

const props = defineProps<{ index: number; rowKey: Key; row: object; content: Slot | undefined }>()

const { stores, source, sections, viewport, focus, features, presentRow } = useGrid()
const store = stores.open(useRowDetailStore)
const cell = useTemplateRef<HTMLElement>('cell')

const scope = computed((): DetailSlotProps<object> => {
  const { rowKey: key, row } = props
  // `refresh()` announces changes inside rows that are not reactive.
  void source.value.version
  return { row: presentRow(key, row), key, close: () => store.close([key]) }
})

// A detail is a second line of its row. To count it would take the position of every open row, loaded or not.
const rowIndex = computed(() => sections.rowAttributes('body', props.index)['aria-rowindex'])

/** In a tree, a row with no level would be read as a root. */
const level = computed(() => {
  const row = { section: 'body', index: props.index, key: props.rowKey, row: props.row }
  const levels = features.all('decorateRow').map((decorate) => decorate(row)?.attributes?.['aria-level'])
  return levels.find((one) => typeof one === 'number')
})

/** Goes back to the row, unless the content has used the key: to close something, or to move the focus. */
function onEscape(event: KeyboardEvent): void {
  const focused = focusedNear(cell.value)
  const isInPopup =
    cell.value?.contains(focused?.closest('[popover], dialog') ?? null) ||
    (focused as HTMLButtonElement | null)?.popoverTargetElement?.checkVisibility()
  if (event.defaultPrevented || event.target !== focused || isInPopup || isComposing(event)) return
  consume(event)
  void focus.resume()
}

function returnFocus(): void {
  // A detail that is still open has gone with its row, which is no reason to scroll.
  if (store.keys.includes(props.rowKey)) focus.elementAt(focus.active.value)?.focus({ preventScroll: true })
  else void focus.resume()
}

onBeforeUnmount(() => {
  if (cell.value?.contains(focusedNear(cell.value))) void nextTick(returnFocus)
})
</script>

<template>
  <div class="wn-detail-row" role="row" data-kind="detail" :aria-rowindex="rowIndex" :aria-level="level">
    <div
      ref="cell"
      class="wn-detail"
      role="gridcell"
      tabindex="-1"
      aria-colindex="1"
      :aria-colspan="viewport.places.value.all.length"
      @keydown.esc="onEscape"
    >
      <SlotContent :content :scope />
    </div>
  </div>
</template>
