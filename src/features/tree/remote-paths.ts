import type { RowPaths } from '../../composables/row-source'
import type { Level, LoadedTree } from './loaded-tree'
import { runsWithin, type Layout } from './remote-layout'

/** `offset` is the number of roots on earlier pages. */
export function remotePaths(tree: () => LoadedTree, layout: () => Layout, offset: () => number): RowPaths {
  return {
    of(index) {
      const [run] = runsWithin(layout(), { start: index, end: index + 1 })
      if (!run) return undefined
      const path = [run.position]
      for (let { parent } = run.level; parent !== null;) {
        const entry = tree().entries.get(parent)
        if (!entry) return undefined
        path.unshift(entry.position)
        parent = entry.level.parent
      }
      path[0] -= offset()
      return path
    },
    find([root, ...below]) {
      let level: Level = tree().levelOf(null)
      let found: ReturnType<RowPaths['find']>
      for (const position of [root + offset(), ...below]) {
        const run = layout().runs.find(
          (one) => one.level === level && position >= one.position && position < one.position + one.count,
        )
        if (!run) return found && { ...found, isFinal: !!(level.loader?.ready || level.loader?.error) }
        const children = position === run.position + run.count - 1 && run.opens
        found = { index: run.index + position - run.position, isFinal: level.entries.has(position) }
        if (!children) break
        level = children
      }
      return found
    },
  }
}
