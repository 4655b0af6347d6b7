export { useChunkStore, type ChunkStore, type VirtualState } from './chunk'
export { useOrderStore, type OrderStore } from './order'
export { useSelectionStore, type SelectionStore } from './selection'
