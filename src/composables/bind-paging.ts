import type { PagingStore } from '../stores/paging'
import { bindModel } from './bind-model'

/** The `page` and `perPage` models, which a grid and a paginator both have. */
export function bindPaging(
  props: Readonly<{ page?: number; perPage?: number }>,
  emit: ((name: 'update:page', page: number) => void) & ((name: 'update:perPage', perPage: number) => void),
  store: PagingStore,
): void {
  bindModel({
    prop: () => props.perPage,
    get: () => store.perPage,
    set: store.setPerPage,
    emit: (value) => emit('update:perPage', value),
  })
  bindModel({
    prop: () => props.page,
    get: () => store.page,
    set: store.setPage,
    emit: (value) => emit('update:page', value),
  })
}
