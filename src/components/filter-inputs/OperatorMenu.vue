<script setup lang="ts">
import type { FilterOperator } from '../../query/types'
import MenuButton from '../popup/MenuButton.vue'
import type { RuleText } from './use-rule-text'

defineProps<{ text: RuleText; chosen: FilterOperator }>()
const emit = defineEmits<{ pick: [operator: FilterOperator] }>()
</script>

<template>
  <MenuButton
    data-variant="quiet"
    :label="text.t('filterOperator')"
    :items="text.operatorItems()"
    :chosen
    @pick="emit('pick', $event)"
  />
</template>
