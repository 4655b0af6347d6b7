import { shallowRef, triggerRef } from 'vue'
import type { RowLoader } from '../../composables/remote/row-loader'
import type { Key, TreeRowState } from '../../query/types'

/** What an answer says about the shape of the tree. It is JSON, so that it can travel in the SSR payload. */
export interface LevelAnswer {
  parent: Key | null
  skip: number
  total?: number
  totalInTree?: number
  rows: (TreeRowState & { key: Key })[]
}

export interface Entry extends TreeRowState {
  key: Key
  level: Level
  /** Among its siblings. */
  position: number
}

/** The children of one row, or the roots. */
export interface Level {
  parent: Key | null
  depth: number
  entries: Map<number, Entry>
  /** Children have a loader once they have been in view. */
  loader?: RowLoader<object>
}

/**
 * The shape of a remote tree under one query, as far as answers have shown it. What it knows of a parent outlasts the
 * row itself, so that nothing moves when a cache drops one.
 */
export interface LoadedTree {
  /** Makes the caller depend on every change. */
  track(): void
  changed(): void
  entries: Map<Key, Entry>
  levels: Map<Key | null, Level>
  totalInTree?: number
  levelOf(parent: Key | null): Level
  note(answer: LevelAnswer): void
  forget(entry: Entry): void
}

export function createLoadedTree(): LoadedTree {
  const changes = shallowRef()
  const entries = new Map<Key, Entry>()
  const levels = new Map<Key | null, Level>()

  function forget(entry: Entry | undefined): void {
    if (!entry) return
    entries.delete(entry.key)
    entry.level.entries.delete(entry.position)
  }

  const tree: LoadedTree = {
    entries,
    levels,
    forget,
    track: () => void changes.value,
    changed: () => triggerRef(changes),
    levelOf(parent) {
      const level: Level = levels.get(parent) ?? { parent, depth: 0, entries: new Map() }
      levels.set(parent, level)
      // A save may have moved the parent.
      if (parent !== null) level.depth = (entries.get(parent)?.level.depth ?? 0) + 1
      return level
    },
    note({ parent, skip, total = Infinity, totalInTree, rows }) {
      const level = tree.levelOf(parent)
      for (const entry of level.entries.values()) if (entry.position >= total) forget(entry)
      rows.forEach((row, step) => {
        const entry = { ...row, level, position: skip + step }
        forget(level.entries.get(entry.position))
        forget(entries.get(row.key))
        entries.set(row.key, entry)
        level.entries.set(entry.position, entry)
      })
      if (parent === null) tree.totalInTree = totalInTree
      tree.changed()
    },
  }
  return tree
}
