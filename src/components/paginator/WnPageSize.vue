<script setup lang="ts">
import { usePaginatorContext } from './context'

const { state, locale, t } = usePaginatorContext('WnPageSize')
</script>

<template>
  <label class="wn-page-size">
    <span>{{ t('paginatorPerPage') }}</span>
    <select
      class="wn-input"
      form=""
      @input.stop
      @change.stop="state.setPerPage(Number(($event.target as HTMLSelectElement).value))"
    >
      <option
        v-for="size in state.selectOptions"
        :key="size"
        :value="size"
        :selected="size === state.perPage"
      >
        {{ size.toLocaleString(locale) }}
      </option>
    </select>
  </label>
</template>
