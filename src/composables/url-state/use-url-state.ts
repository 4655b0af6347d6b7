import {
  getCurrentInstance,
  onActivated,
  onDeactivated,
  onScopeDispose,
  provide,
  shallowRef,
  watch,
} from 'vue'
import { addressMessages } from '../../locale/en/address'
import { toError } from '../../query/errors'
import { cloneJson, sameJson } from '../../query/json'
import { parseQuery } from '../../query/parse-query'
import { useFilterTreeStore } from '../../stores/filter-tree'
import { usePagingStore } from '../../stores/paging'
import { useSortingStore } from '../../stores/sorting'
import { defineStoreFamily } from '../../stores/store-family'
import { useBrowserKnown } from '../environment'
import { paginatorLinkKey } from '../paging-host'
import { useAddressBar, type UrlRouter } from './address-bar'
import {
  addressLinkKey,
  type AddressLink,
  type AddressPart,
  type LinkedColumns,
  type LinkedGrid,
} from '../address-link'
import { typedPart } from './typed-part'
import { fromParams, paramsIn, toParams, withParams, type View, type ViewParams } from './view-params'

export interface UrlStateOptions {
  /** By default the app's vue-router or, with none, the browser's own history. */
  router?: UrlRouter
  /** Stands before the name of each parameter, so that two grids can share an address. */
  prefix?: string
}

/** The view that an address with no parameters means. In a store, since the others come from a server changed. */
const useDefaultViewStore = /* @__PURE__ */ defineStoreFamily<
  { view: View | null; hasPaginator: boolean },
  object
>('default-view', () => ({ view: null, hasPaginator: false }), {})

/** Throws for what the columns cannot do. Tells whether they know enough for that to be the last word. */
function check({ filter, where, sort }: Partial<View>, { options, find }: LinkedColumns): boolean {
  const columns = options.value.columns.map((column) =>
    find(column.field)?.typeUnknown ? { ...column, dataType: undefined } : column,
  )
  // Columns that are told from the rows come with them.
  if (!columns.length) return false
  parseQuery({ filter, sorting: sort }, { ...options.value, columns })
  parseQuery({ filter: where }, { ...options.value, columns })
  return columns.every(({ dataType }) => dataType)
}

/** Keeps the filter, sorting, search, page and groups of the grid with that `storeId` in the address. Call it above the grid. */
export function useUrlState(storeId: string, { router, prefix = '' }: UrlStateOptions = {}): void {
  const instance = getCurrentInstance()
  if (!instance) throw new Error('Call `useUrlState` in the setup of a component that holds the grid.')
  if (!storeId || typeof storeId !== 'string')
    throw new TypeError("`useUrlState` needs the grid's `storeId`.")
  const { $router } = instance.appContext.config.globalProperties as { $router?: UrlRouter }
  router ??= $router?.currentRoute?.value && $router
  const bar = useAddressBar(router)
  // With no router the server has rendered the default view, and hydration must find the same.
  const isKnown = router ? shallowRef(true) : useBrowserKnown()

  const filters = useFilterTreeStore(storeId)
  const sorting = useSortingStore(storeId)
  const paging = usePagingStore(storeId)
  const defaults = useDefaultViewStore(storeId)
  const part = shallowRef<AddressPart>()
  const moreNames = (): string[] => Object.keys((part.value && defaults.view?.more) ?? {})
  const stored = (): View =>
    cloneJson({
      q: filters.search,
      filter: filters.tree,
      where: filters.advancedTree,
      sort: sorting.rules,
      page: paging.page,
      size: paging.perPage,
      more: part.value?.get(),
    })

  const address = (): string | undefined => (isKnown.value ? bar?.current() : undefined)
  function paramsNow(): ViewParams | undefined {
    const now = address()
    return now === undefined ? undefined : paramsIn(now, prefix, moreNames())
  }

  const damage = shallowRef<Error>()
  let columns: LinkedColumns | undefined
  let grid: LinkedGrid | undefined
  /** What was last read from the address or written to it. */
  let agreed: { params: ViewParams; view: View; isChecked: boolean; typing?: string } | undefined

  function show(view: View): void {
    const now = stored()
    if (!sameJson(view.filter, now.filter)) filters.setTree(view.filter)
    if (!sameJson(view.where, now.where)) filters.setAdvancedTree(view.where)
    if (!sameJson(view.sort, now.sort)) sorting.set(view.sort)
    filters.setSearch(view.q)
    paging.setPerPage(view.size)
    // Last, since a new query goes to the first page.
    paging.setPage(view.page)
  }

  function read(): void {
    const params = paramsNow()
    if (!params || !columns || !defaults.view) return void (agreed = undefined)
    let given: Partial<View> = {}
    let isChecked = false
    let showMore: (() => void) | undefined
    const { more = {} } = defaults.view
    try {
      const parsed = fromParams(params)
      isChecked = check(parsed, columns)
      showMore = part.value?.prepare({ ...more, ...(params as typeof more) })
      given = parsed
      damage.value = undefined
    } catch (error) {
      damage.value = toError(error)
      showMore = part.value?.prepare(more)
    }
    showMore?.()
    show({ ...defaults.view, ...given })
    agreed = { params, view: stored(), isChecked }
  }

  function repeatedPart(before: View, now: View): string | undefined {
    const name = part.value?.repeated
    return name && sameJson({ ...before, more: { ...before.more, [name]: now.more?.[name] } }, now)
      ? name
      : undefined
  }

  function write(view: View): unknown {
    const now = address()
    if (!agreed || !defaults.view || now === undefined || sameJson(view, agreed.view)) return
    const before = agreed.view
    const typing = typedPart(before, view) ?? repeatedPart(before, view)
    // Back must not return to a page past the end, which the grid would leave again at once.
    const isCorrection =
      sameJson({ ...before, page: view.page }, view) &&
      view.page < before.page &&
      before.page * before.size >= (grid?.rows.value.pagedTotal ?? Infinity)
    const replace = isCorrection || (!!typing && typing === agreed.typing)
    const params = toParams(view, defaults.view)
    agreed = { params, view, typing, isChecked: true }
    damage.value = undefined
    if (!sameJson(params, paramsNow())) return bar?.go(withParams(now, prefix, params, moreNames()), replace)
  }

  watch(paramsNow, (params) => sameJson(params, agreed?.params) || read())
  // After the render, when the app's own models have caught up, so that one gesture makes one entry in the history.
  watch(stored, write, { flush: 'post' })

  // Under `KeepAlive`, a grid may be mounted while another page is shown.
  let isActive = true
  onActivated(() => (isActive = true))
  onDeactivated(() => (isActive = false))

  // A paginator is set up after its grid. What its props change belongs to the default view, and the address wins over it.
  provide(paginatorLinkKey(paging), () => {
    const [shown, now] = [agreed?.view ?? defaults.view, stored()]
    for (const name of ['page', 'size'] as const)
      if (defaults.view && !defaults.hasPaginator && now[name] !== shown?.[name])
        defaults.view[name] = now[name]
    defaults.hasPaginator = true
    read()
  })
  provide<AddressLink>(addressLinkKey(storeId), {
    open(given) {
      columns = given
      if (isActive) bar?.adoptPage()
      defaults.view ??= stored()
      read()
      onScopeDispose(() => columns === given && (columns = grid = agreed = undefined))
      // A column that comes late, or learns its type from the first rows, may change the verdict.
      const types = (): unknown[] => given.options.value.columns.map(({ field }) => given.find(field))
      watch(types, () => agreed && !agreed.isChecked && sameJson(stored(), agreed.view) && read())
    },
    add(given) {
      if (defaults.view) defaults.view.more ??= given.get()
      part.value = given
      onScopeDispose(() => part.value === given && (part.value = undefined))
      read()
    },
    attach(given) {
      grid = given
      const t = given.translate(addressMessages)
      given.problems.follow(
        () =>
          damage.value &&
          new Error(t('addressDamaged', { reason: damage.value.message }), { cause: damage.value }),
      )
    },
  })
}
