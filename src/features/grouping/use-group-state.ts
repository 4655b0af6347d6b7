import { computed, hasInjectionContext, inject, toRaw, type Ref } from 'vue'
import { addressLinkKey, type AddressLink } from '../../composables/address-link'
import { bindModel } from '../../composables/bind-model'
import { stableComputed } from '../../composables/stable-computed'
import type { StoreScope } from '../../composables/use-stores'
import type { GridColumns } from '../../grid-core/columns/use-columns'
import type { Emit } from '../../grid-core/feature'
import type { GridHost } from '../../grid-core/host'
import { isFetchedByHand } from '../../grid-core/rows/use-fetched-rows'
import type { OpenGroups } from '../../query/aggregate/layout-types'
import type { GroupRule } from '../../query/aggregate/types'
import { cloneJson, sameJson } from '../../query/json'
import { usePagingStore } from '../../stores/paging'
import { addressPart } from './address'
import { checkRules, isLevelCount, isPathList } from './check-rules'
import { mostLevels, useGroupingStore, type GroupingStore } from './store'
import type { WnGroupingEmits, WnGroupingProps } from './types'

export interface GroupState {
  store: GroupingStore
  /** The rules that are in force. */
  rules: Readonly<Ref<GroupRule[]>>
  open: Readonly<Ref<OpenGroups>>
  error(): Error | undefined
  /** Why this grid cannot be grouped at all. */
  obstacle(): Error | undefined
  /** Replaces the rules that are in force, as the user does. Those of columns that are away stay. */
  change(rules: GroupRule[]): void
}

/** The store, as the models and the address give it and as the columns allow it. It needs no rows, and comes before them. */
export function useGroupState(
  props: Readonly<WnGroupingProps>,
  emit: Emit<WnGroupingEmits>,
  host: GridHost,
  stores: StoreScope,
  columns: GridColumns,
): GroupState {
  const store = stores.open(useGroupingStore)
  const paging = stores.open(usePagingStore)
  let isBound = false
  function setRules(rules: GroupRule[]): void {
    store.setRules(rules)
    if (isBound) paging.setPage(0)
  }
  bindModel({
    prop: () => props.modelValue,
    get: () => store.rules,
    set: setRules,
    emit: (rules) => emit('update:modelValue', rules),
  })
  bindModel({
    prop: () => (isLevelCount(props.openLevels) ? Math.min(mostLevels, Number(props.openLevels)) : undefined),
    get: () => store.openLevels,
    set: (levels) => (store.openLevels = levels),
    emit: (levels) => emit('update:openLevels', levels),
  })
  bindModel({
    prop: () => (isPathList(props.open) ? props.open : undefined),
    get: () => store.open,
    set: store.setOpen,
    emit: (paths) => emit('update:open', paths),
  })
  isBound = true
  if (hasInjectionContext())
    inject<AddressLink | null>(addressLinkKey(stores.id), null)?.add(addressPart(store, columns))

  function obstacle(): Error | undefined {
    if (host.role === 'treegrid')
      return new Error(
        'A WnTreeGrid cannot be grouped, since its rows stand under their parents. Use a WnGrid.',
      )
    if (!host.props.remote && isFetchedByHand(host.props))
      return new Error('WnGrouping needs every row in `data`, or a `remote` whose source has `aggregate`.')
  }
  function mistakeInProps(): Error | undefined {
    if (props.open !== undefined && !isPathList(props.open))
      return new TypeError("The `open` of a WnGrouping must be a list of paths, such as [['France', 2024]].")
    if (props.openLevels !== undefined && !isLevelCount(props.openLevels))
      return new TypeError('The `openLevels` of a WnGrouping must be a whole number from 0 up.')
  }

  const checked = computed(() => checkRules(cloneJson(store.rules), columns))
  const rules = stableComputed(() => (obstacle() ? [] : checked.value.rules))
  return {
    store,
    rules,
    open: stableComputed(() => ({
      depth: store.openLevels,
      open: store.open.map(toRaw),
      closed: store.closed.map(toRaw),
    })),
    obstacle,
    error: () => obstacle() ?? checked.value.error ?? mistakeInProps(),
    change(next) {
      if (!sameJson(next, rules.value)) setRules([...next, ...checked.value.dormant])
    },
  }
}
