<script setup lang="ts">
import { logEvent } from 'histoire/client'
import { WnGrid, WnPageNav, WnPageSize, WnPaginator, type WnPaginatorProps } from 'vue-winnow'
import { flag, json, locale, number, paging, PropControls, propsOf, storeId, useControls } from './controls'

const paginator = useControls<WnPaginatorProps>({
  ...paging(25),
  totalRecords: number(3201, 0, 1e9),
  hasNextPage: flag(true),
  selectOptions: json([10, 25, 50, 100], 'an array of whole numbers'),
  locale: locale(),
})
const named = useControls<WnPaginatorProps>({ storeId: storeId() })
const squares = Array.from({ length: 200 }, (_, index) => ({ number: index + 1, square: (index + 1) ** 2 }))
</script>

<template>
  <Story title="WnPaginator">
    <Variant title="Props">
      <WnPaginator
        v-bind="propsOf(paginator)"
        @paging="logEvent('paging', $event)"
        @paging-done="logEvent('pagingDone', $event)"
      />
      <template #controls
        ><PropControls title="Empty totalRecords to try hasNextPage" :of="paginator"
      /></template>
    </Variant>
    <Variant title="Parts">
      <WnPaginator
        :key="`${named.storeId}`"
        v-slot="{ isLastPage, nextPage }"
        v-bind="propsOf(named)"
        :total-records="120"
      >
        <WnPageNav />
        <WnPageSize />
        <button type="button" class="wn-button" :disabled="isLastPage" @click="nextPage">Older</button>
      </WnPaginator>
      <template #controls><PropControls title="Each store keeps its page" :of="named" /></template>
    </Variant>
    <Variant title="In a grid">
      <WnGrid :data="squares" :height="400" allow-filtering aria-label="Squares">
        <WnPaginator :per-page="10" />
      </WnGrid>
    </Variant>
  </Story>
</template>
