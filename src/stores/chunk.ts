import { defineStoreFamily, type FamilyStore, type UseStore } from './store-family'

/** The range of items that is drawn. */
export interface VirtualState {
  startIndex: number
  chunkSize: number
}

export interface ChunkState extends VirtualState {
  /** The ranges of remote rows that are cached, as `[start, end)`. */
  loaded: [start: number, end: number][]
}

export interface ChunkActions {
  setRange(range: VirtualState): void
  setLoaded(ranges: [start: number, end: number][]): void
}

export type ChunkStore = FamilyStore<ChunkState, ChunkActions>

export const useChunkStore: UseStore<ChunkStore> = /* @__PURE__ */ defineStoreFamily<
  ChunkState,
  ChunkActions
>('chunk', () => ({ startIndex: 0, chunkSize: 0, loaded: [] }), {
  setRange({ startIndex, chunkSize }) {
    this.startIndex = startIndex
    this.chunkSize = chunkSize
  },
  setLoaded(ranges) {
    this.loaded = ranges
  },
})
