import type { Key } from '../query/types'
import { defineStoreFamily, type FamilyStore, type UseStore } from './store-family'

/** The range of items that is drawn. */
export interface VirtualState {
  startIndex: number
  chunkSize: number
}

/** Where a grid was when it was last unmounted. */
export interface GridPlace {
  /** The query and the page that it belongs to. */
  view: string
  /** The first row in view, and how many of its pixels were above the view. */
  row: number
  offset: number
  /** The keys of the first rows in view, by which they are found when others have come or gone above them. */
  keys?: Key[]
  /** How far the columns were scrolled. */
  left: number
  /** The active cell. */
  cell: { section: string; index: number; column: number; key?: Key }
  /** In a remote tree `row` is the root of the first row in view. This is the way down to it, and its index. */
  branch?: { path: number[]; index: number }
}

export interface ChunkState extends VirtualState {
  /** The ranges of remote rows that are cached, as `[start, end)`. */
  loaded: [start: number, end: number][]
  place?: GridPlace
}

export interface ChunkActions {
  setRange(range: VirtualState): void
  setLoaded(ranges: [start: number, end: number][]): void
}

export type ChunkStore = FamilyStore<ChunkState, ChunkActions>

export const useChunkStore: UseStore<ChunkStore> = /* @__PURE__ */ defineStoreFamily<
  ChunkState,
  ChunkActions
>('chunk', () => ({ startIndex: 0, chunkSize: 0, loaded: [], place: undefined }), {
  setRange({ startIndex, chunkSize }) {
    this.startIndex = startIndex
    this.chunkSize = chunkSize
  },
  setLoaded(ranges) {
    this.loaded = ranges
  },
})
