<script setup lang="ts">
import { computed, inject, onScopeDispose, provide, watch } from 'vue'
import { bindPaging } from '../../composables/bind-paging'
import { isAllowed } from '../../composables/cancellable'
import { paginatorLinkKey, pagingHostKey } from '../../composables/paging-host'
import { lastPageOf } from '../../composables/ranges'
import { useDefaultFont } from '../../composables/use-default-font'
import { useLocale } from '../../composables/use-locale'
import { useMessages } from '../../composables/use-messages'
import { useStores } from '../../composables/use-stores'
import { paginatorMessages } from '../../locale/en/paginator'
import { wholeNumber } from '../../query/whole-number'
import { usePagingStore } from '../../stores/paging'
import { clamp } from '../../virtual/scale'
import { paginatorKey } from './context'
import type {
  PaginatorState,
  WnPaginatorEmits,
  WnPaginatorMethods,
  WnPaginatorProps,
  WnPaginatorSlots,
} from './types'
import WnPageNav from './WnPageNav.vue'
import WnPageSize from './WnPageSize.vue'

// A grid finds its paginator by this name.
defineOptions({ name: 'WnPaginator' })
const props = withDefaults(defineProps<WnPaginatorProps>(), {
  hasNextPage: undefined,
  selectOptions: () => [10, 25, 50, 100],
})
const emit = defineEmits<WnPaginatorEmits>()
defineSlots<WnPaginatorSlots>()

const grid = inject(pagingHostKey, null)
const store = grid?.store ?? useStores(props.storeId).open(usePagingStore)
if (!grid) useDefaultFont()
const locale = useLocale(() => props.locale ?? grid?.locale.value)
const t = useMessages(paginatorMessages, locale)

bindPaging(props, emit, store)
inject<(() => void) | null>(paginatorLinkKey(store), null)?.()
if (grid) {
  grid.paginators.value++
  onScopeDispose(() => grid.paginators.value--)
}
watch(
  () => store.page,
  (current, previous) => emit('pagingDone', { previous, current }),
  { flush: 'post' },
)

const total = computed(() =>
  props.totalRecords == null
    ? grid?.rows.value.pagedTotal
    : wholeNumber('totalRecords', props.totalRecords, 0),
)
const totalPages = computed(() =>
  total.value === undefined ? undefined : lastPageOf(total.value, store.perPage) + 1,
)
const lastPage = computed(() => {
  if (totalPages.value) return totalPages.value - 1
  return (props.hasNextPage ?? (!grid || grid.rows.value.hasNextPage)) ? Infinity : store.page
})
// With no rows the page is kept: it may have been restored before they arrived.
watch(
  () => !!props.totalRecords && store.page > lastPage.value,
  (isPastEnd) => isPastEnd && store.setPage(lastPage.value),
  { immediate: true },
)

function paginate(page: number) {
  const next = clamp(page, 0, lastPage.value)
  if (next !== store.page && isAllowed((event) => emit('paging', event), { current: store.page, next }))
    store.setPage(next)
}
const methods: WnPaginatorMethods = {
  paginate,
  nextPage: () => paginate(store.page + 1),
  previousPage: () => paginate(store.page - 1),
}

function setPerPage(perPage: number) {
  const firstRow = store.page * store.perPage
  store.setPerPage(perPage)
  store.setPage(Math.floor(firstRow / perPage))
}

const state = computed((): PaginatorState => {
  const { perPage } = store
  const page = Math.min(store.page, lastPage.value)
  const count = total.value
  const range = { first: page * perPage + 1, last: Math.min((page + 1) * perPage, count ?? Infinity) }
  return {
    ...methods,
    page,
    perPage,
    totalRecords: count,
    totalPages: totalPages.value,
    isFirstPage: page === 0,
    isLastPage: page >= lastPage.value,
    rangeText:
      count === undefined
        ? t('paginatorOpenRange', range)
        : t(count ? 'paginatorRange' : 'paginatorNoRows', { ...range, count }),
    selectOptions: [...new Set([...props.selectOptions, perPage])].sort((a, b) => a - b),
    setPerPage,
  }
})
provide(paginatorKey, { state, locale, t })
defineExpose(methods)
</script>

<template>
  <div class="wn wn-paginator" role="group" :aria-label="t('paginatorLabel')">
    <slot v-bind="state">
      <WnPageSize />
      <WnPageNav />
    </slot>
  </div>
</template>
