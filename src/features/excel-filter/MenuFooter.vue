<script setup lang="ts">
import { useMenuContext } from './use-menu-context'

defineProps<{
  /** Why the last Apply came to nothing. */
  problem: string | undefined
  disabled?: boolean
  busy?: boolean
}>()
const emit = defineEmits<{ apply: []; cancel: [] }>()

const { t } = useMenuContext()
</script>

<template>
  <div class="wn-excel-footer">
    <p v-if="problem" class="wn-error wn-excel-problem" role="alert">{{ problem }}</p>
    <button type="button" class="wn-button" @click="emit('cancel')">{{ t('excelCancel') }}</button>
    <button
      type="button"
      class="wn-button"
      data-variant="primary"
      :aria-disabled="disabled || undefined"
      @click="disabled || emit('apply')"
    >
      <span v-if="busy" class="wn-spinner" />
      {{ t('excelApply') }}
    </button>
  </div>
</template>
