import { h } from 'vue'
import { inlineStep } from '../../composables/direction'
import type { GridFeature } from '../../grid-core/feature'
import { used, withControl } from '../../grid-core/keys'
import { checkParts, isKeyList } from '../../grid-core/saved-state/check-state'
import type { StatePart } from '../../grid-core/saved-state/use-saved-state'
import { toKey } from '../../query/keys'
import { loadModule } from '../../query/load-module'
import type { Key } from '../../query/types'
import type { ExpansionMethods } from './props'
import { useExpansionStore, type ExpansionState, type ExpansionStore } from './store'
import { TreeLead } from './TreeLead'
import { useTreePlace } from './use-tree-place'
import { treeOf } from './use-tree-rows'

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

/** Opens and closes the rows that `treeRows` gives. */
export const tree: GridFeature = {
  setup(grid) {
    const { source, stores, shown, viewport, focus } = grid
    const store = stores.open(useExpansionStore)
    useTreePlace(grid)
    // The source may be swapped for another, so it is looked up on each call.
    const names = Object.keys(treeOf(source.value).methods) as (keyof ExpansionMethods)[]
    return {
      decorateRow(row) {
        if (!shown.isFromSource(row)) return undefined
        return {
          attributes: treeOf(source.value).rowAttributes(row.index),
          lead: h(TreeLead, { index: row.index }),
        }
      },
      onKeydown(event, place) {
        const step = inlineStep(event.key, viewport.isRtl())
        const isInFirstCell = place.column === viewport.places.value.firstOfData
        if (!step || withControl(event) || !isInFirstCell || !shown.isFromSource(place)) return false
        const index = treeOf(source.value).onArrow(place.index, step > 0 ? 'end' : 'start', event)
        return index !== undefined && used(focus.moveTo({ ...place, index }))
      },
      async *outline(signal) {
        const { walk, isOpen } = treeOf(source.value)
        for await (const nodes of walk(signal))
          yield nodes.map((node) => ({
            row: node.row,
            depth: node.depth,
            isClosed: node.hasChildren && !isOpen(node),
          }))
      },
      menuItems: async () => (await loadModule(() => import('./menu-items'))).treeMenuItems(grid),
      onKeysChanged(keyNow) {
        store.expanded = store.expanded.flatMap(keyNow)
        store.collapsed = store.collapsed.flatMap(keyNow)
      },
      state: expansionState(store),
      methods: Object.fromEntries(
        names.map((name) => [name, (key: Key) => treeOf(source.value).methods[name](toKey(key))]),
      ),
    }
  },
}
