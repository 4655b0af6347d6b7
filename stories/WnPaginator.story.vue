<script setup lang="ts">
import { logEvent } from 'histoire/client'
import { reactive } from 'vue'
import { WnGrid, WnPageNav, WnPageSize, WnPaginator } from 'vue-winnow'

const state = reactive({
  page: 1,
  perPage: 25,
  totalRecords: 3201,
  hasTotal: true,
  hasNextPage: true,
  selectOptions: [10, 25, 50, 100],
  locale: 'en-US',
})
const squares = Array.from({ length: 200 }, (_, index) => ({ number: index + 1, square: (index + 1) ** 2 }))
</script>

<template>
  <Story title="WnPaginator">
    <Variant title="Props">
      <WnPaginator
        v-model:page="state.page"
        v-model:per-page="state.perPage"
        :total-records="state.hasTotal ? state.totalRecords : undefined"
        :has-next-page="state.hasNextPage"
        :select-options="state.selectOptions"
        :locale="state.locale"
        @paging="logEvent('paging', $event)"
        @paging-done="logEvent('pagingDone', $event)"
      />
      <template #controls>
        <HstSlider v-model="state.page" title="page" :min="0" :max="128" />
        <HstSlider v-model="state.perPage" title="perPage" :min="1" :max="100" />
        <HstSlider v-model="state.totalRecords" title="totalRecords" :min="0" :max="10_000" />
        <HstCheckbox v-model="state.hasTotal" title="The total is known" />
        <HstCheckbox v-model="state.hasNextPage" title="hasNextPage" />
        <HstJson v-model="state.selectOptions" title="selectOptions" />
        <HstSelect v-model="state.locale" title="locale" :options="['en-US', 'de', 'fr']" />
      </template>
    </Variant>
    <Variant title="Parts">
      <WnPaginator v-slot="{ isLastPage, nextPage }" :total-records="120">
        <WnPageNav />
        <WnPageSize />
        <button type="button" class="wn-button" :disabled="isLastPage" @click="nextPage">Older</button>
      </WnPaginator>
    </Variant>
    <Variant title="In a grid">
      <WnGrid :data="squares" :height="400" allow-filtering aria-label="Squares">
        <WnPaginator :per-page="10" />
      </WnGrid>
    </Variant>
  </Story>
</template>
