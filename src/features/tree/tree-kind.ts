import { computed, shallowRef } from 'vue'
import { treeMessages } from '../../locale/en/tree'
import { flatten } from '../../query/hierarchy/flatten'
import { toKey } from '../../query/keys'
import type { Key } from '../../query/types'
import { finish } from '../../query/work'
import { useExpansionStore, type ExpansionState, type ExpansionStore } from './store'
import type { GridKind } from '../../grid-core/host'
import { checkParts, isKeyList } from '../../grid-core/saved-state/check-state'
import type { StatePart } from '../../grid-core/saved-state/use-saved-state'
import { checkRemote } from '../../composables/remote/check-remote'
import { useLocale } from '../../composables/use-locale'
import { useMessages } from '../../composables/use-messages'
import type { ExpansionMethods, TreeEmit, TreeProps } from './props'
import { useExpansion } from './use-expansion'
import { useLocalTree } from './use-local-tree'
import { useRemoteTree } from './use-remote-tree'
import { treeOf, useTreeRows } from './use-tree-rows'

function expansionState(store: ExpansionStore): StatePart {
  const get = (): ExpansionState => ({
    expanded: store.expanded,
    collapsed: store.collapsed,
    allExpanded: store.allExpanded,
  })
  return {
    get,
    prepare(state) {
      checkParts(state, {
        expanded: isKeyList,
        collapsed: isKeyList,
        allExpanded: (value) => value === null || typeof value === 'boolean',
      })
      const given = Object.keys(get()).filter((name) => state[name] !== undefined)
      return () => Object.assign(store, Object.fromEntries(given.map((name) => [name, state[name]])))
    },
  }
}

/** Picks the row model of a tree, and adds expansion to the grid's state and methods. */
export function treeKind(props: TreeProps, emit: TreeEmit): GridKind {
  const t = useMessages(
    treeMessages,
    useLocale(() => props.locale),
  )
  const everyRow = shallowRef<readonly object[]>()
  // Columns are set up before the hierarchy, and a large one takes a while.
  const firstRows = computed(() => {
    try {
      return finish(flatten(props.data ?? [], props, 2000)).rows
    } catch {
      // The hierarchy reports the mistake.
      return undefined
    }
  })

  return {
    role: 'treegrid',
    rowsDependOn: () => [props.remote],
    alwaysPaged: () => props.remote?.mode === 'paging',
    sample() {
      if (!props.childDataKey || !props.data) return undefined
      return everyRow.value?.length ? everyRow.value : firstRows.value
    },
    useRows(given) {
      const input = { ...given, props }
      const expansion = useExpansion(input, emit)
      const model = props.remote
        ? useRemoteTree(checkRemote(props.remote), input, expansion)
        : useLocalTree(input, expansion, everyRow)
      return useTreeRows(input, model, expansion, { emit, t })
    },
    extend({ rows, stores }) {
      // The row model may be swapped for another, so it is looked up on each call.
      const names = Object.keys(treeOf(rows.value).methods) as (keyof ExpansionMethods)[]
      return {
        state: expansionState(stores.open(useExpansionStore)),
        methods: Object.fromEntries(
          names.map((name) => [name, (key: Key) => treeOf(rows.value).methods[name](toKey(key))]),
        ),
      }
    },
  }
}
