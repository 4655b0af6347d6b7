export type { ExpansionMethods, RowToggleEvent, TreeEmits, TreeOptions } from './props'
export { useExpansionStore, type ExpansionState, type ExpansionStore } from './store'
export { tree } from './tree'
export { treeRows } from './tree-rows'
