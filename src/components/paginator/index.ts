export type {
  PaginatorState,
  PagingDoneEvent,
  PagingEvent,
  WnPaginatorEmits,
  WnPaginatorMethods,
  WnPaginatorProps,
  WnPaginatorSlots,
} from './types'
export { default as WnPageNav } from './WnPageNav.vue'
export { default as WnPageSize } from './WnPageSize.vue'
export { default as WnPaginator } from './WnPaginator.vue'
