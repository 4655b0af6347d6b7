<script setup lang="ts">
import { h, type FunctionalComponent } from 'vue'
import { isComposing } from '../common/is-composing'
import { IconButton } from '../icon/IconButton'
import { chevronEndIcon, chevronStartIcon } from '../icon/tool-paths'
import { usePaginatorContext } from './context'

const firstIcon = 'M11.5 4.5L8 8l3.5 3.5M4.5 4.5v7'
const lastIcon = 'M4.5 4.5L8 8l-3.5 3.5M11.5 4.5v7'

const { state, t } = usePaginatorContext('WnPageNav')

// `aria-disabled`, because a button that becomes `disabled` on the last page would drop the focus.
const PageButton: FunctionalComponent<{ label: string; icon: string; to: number; off: boolean }> = (button) =>
  h(IconButton, {
    label: button.label,
    icon: button.icon,
    class: 'wn-mirrored',
    'aria-disabled': button.off || undefined,
    onClick: () => button.off || state.value.paginate(button.to),
  })
PageButton.props = ['label', 'icon', 'to', 'off']

function goToTyped({ target }: Event) {
  const field = target as HTMLInputElement
  if (Number.isSafeInteger(field.valueAsNumber)) state.value.paginate(field.valueAsNumber - 1)
  field.value = String(state.value.page + 1)
}

function onEnter(event: KeyboardEvent) {
  if (isComposing(event)) return
  event.preventDefault()
  goToTyped(event)
}
</script>

<template>
  <div class="wn-page-nav">
    <span class="wn-page-range" role="status">{{ state.rangeText }}</span>
    <div class="wn-page-buttons">
      <PageButton :label="t('paginatorFirst')" :icon="firstIcon" :to="0" :off="state.isFirstPage" />
      <PageButton
        :label="t('paginatorPrevious')"
        :icon="chevronStartIcon"
        :to="state.page - 1"
        :off="state.isFirstPage"
      />
      <input
        class="wn-input wn-page-field"
        type="number"
        form=""
        min="1"
        :max="state.totalPages"
        :value="state.page + 1"
        :aria-label="t('paginatorPage')"
        :style="{ '--_digits': String(state.totalPages ?? state.page + 1).length }"
        @input.stop
        @change.stop="goToTyped"
        @keydown.enter.stop="onEnter"
      />
      <span v-if="state.totalPages" class="wn-page-count">{{
        t('paginatorPageCount', { count: state.totalPages })
      }}</span>
      <PageButton
        :label="t('paginatorNext')"
        :icon="chevronEndIcon"
        :to="state.page + 1"
        :off="state.isLastPage"
      />
      <PageButton
        :label="t('paginatorLast')"
        :icon="lastIcon"
        :to="(state.totalPages ?? 1) - 1"
        :off="state.isLastPage || !state.totalPages"
      />
    </div>
  </div>
</template>
