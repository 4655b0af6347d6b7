import { computed, shallowRef, watch, type ComputedRef } from 'vue'
import { bindModel } from '../../composables/bind-model'
import { toKeys } from '../../query/keys'
import type { Key } from '../../query/types'
import type { TreeInput } from './model'
import type { TreeEmit } from './props'
import { useExpansionStore } from './store'

/** Which rows are open, at one moment. */
export interface OpenRule {
  /** Equal for two rules that differ only in the rows that they name. */
  basis: string
  /** The rows that it names. */
  keys: Key[]
  /** Without a key, for a row that it does not name. */
  isOpen(key: Key | undefined, depth: number, leadsToMatch: boolean): boolean
}

export interface Expansion {
  rule: ComputedRef<OpenRule>
  setOpen(keys: readonly Key[], open: boolean): void
  /** `parentKeys` lists the rows for a bound `expanded`, where they are few enough. */
  setAllOpen(open: boolean, parentKeys?: () => Key[] | undefined): void
}

const entries = (keys: readonly Key[], open: boolean): [Key, boolean][] => keys.map((key) => [key, open])

export function useExpansion({ props, stores, query }: TreeInput, emit: TreeEmit): Expansion {
  const store = stores.open(useExpansionStore)
  bindModel({
    prop: () => props.expanded && toKeys(props.expanded),
    get: () => store.expanded,
    set: store.set,
    emit: (keys) => emit('update:expanded', keys),
  })

  // What is opened and closed under a filter goes with that filter, so clearing it brings back what was open before.
  const filterId = computed(() => JSON.stringify(query.value.filter))
  const underFilter = shallowRef<{ all?: boolean; byKey: Map<Key | undefined, boolean> }>({
    byKey: new Map(),
  })
  watch(filterId, () => (underFilter.value = { byKey: new Map() }), { flush: 'sync' })

  const rule = computed((): OpenRule => {
    const { all, byKey } = underFilter.value
    const stored = new Map<Key | undefined, boolean>([
      ...entries(store.collapsed, false),
      ...entries(store.expanded, true),
    ])
    const levels = store.allExpanded === null ? (props.expansionDepth ?? 0) : store.allExpanded ? Infinity : 0
    return {
      basis: `${levels} ${all}`,
      keys: [...stored.keys(), ...byKey.keys()] as Key[],
      isOpen: (key, depth, leadsToMatch) =>
        key === undefined
          ? (all ?? (leadsToMatch || depth < levels))
          : (byKey.get(key) ?? all ?? (leadsToMatch || (stored.get(key) ?? depth < levels))),
    }
  })

  return {
    rule,
    setOpen(keys, open) {
      if (!filterId.value) return open ? store.expand(keys) : store.collapse(keys)
      const { all, byKey } = underFilter.value
      underFilter.value = { all, byKey: new Map([...byKey, ...entries(keys, open)]) }
    },
    setAllOpen(open, parentKeys) {
      if (filterId.value) return void (underFilter.value = { all: open, byKey: new Map() })
      if (!open) return store.collapseAll()
      const listed = props.expanded && parentKeys?.()
      if (listed) store.set(listed)
      else store.expandAll()
    },
  }
}
