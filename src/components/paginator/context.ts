import { inject, type InjectionKey, type Ref } from 'vue'
import type { Translate } from '../../composables/use-messages'
import type { paginatorMessages } from '../../locale/en/paginator'
import type { PaginatorState } from './types'

export interface PaginatorContext {
  state: Readonly<Ref<PaginatorState>>
  locale: Readonly<Ref<string>>
  t: Translate<typeof paginatorMessages>
}

export const paginatorKey: InjectionKey<PaginatorContext> = /* @__PURE__ */ Symbol('paginator')

export function usePaginatorContext(part: string): PaginatorContext {
  const context = inject(paginatorKey, null)
  if (!context) throw new Error(`[vue-winnow] ${part} must be inside a WnPaginator.`)
  return context
}
