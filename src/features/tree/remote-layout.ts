import type { IndexRange } from '../../composables/ranges'
import { gallop } from '../../query/gallop'
import type { Entry, Level, LoadedTree } from './loaded-tree'

/** Siblings that show one after another, with no children between them. */
export interface Run {
  level: Level
  /** The first one's position among its siblings, and its index on the page. */
  position: number
  index: number
  count: number
  /** The position of the root above them; missing for roots. */
  root?: number
  /** The children of the last one, when it is open. */
  opens?: Level
}

export interface Layout {
  runs: Run[]
  count: number
}

/** Without a total, one position stands for the rows to come. */
export function sizeOf({ loader }: Level): number {
  return loader?.ready ? (loader.total ?? loader.length + 1) : 0
}

/** Lays out the roots in `roots`, and what is open below them. */
export function layOut(tree: LoadedTree, roots: IndexRange, isOpen: (entry: Entry) => boolean): Layout {
  const enter = (level: Level, { start, end }: IndexRange, root?: number) => {
    const open: Entry[] = []
    for (const entry of level.entries.values()) {
      if (entry.position >= start && entry.position < end && isOpen(entry)) open.push(entry)
    }
    return { level, position: start, end, root, open: open.sort((a, b) => b.position - a.position) }
  }
  const runs: Run[] = []
  let index = 0
  // A key has one place in `tree`, so a cycle on the server cannot make this go round.
  for (const stack = [enter(tree.levelOf(null), roots)]; stack.length;) {
    const current = stack[stack.length - 1]
    const { level, position, root } = current
    const parent = current.open.pop()
    const opens = parent && tree.levelOf(parent.key)
    current.position = parent ? parent.position + 1 : current.end
    const count = current.position - position
    if (count > 0) runs.push({ level, position, index, count, root, opens })
    index += count
    if (opens) stack.push(enter(opens, { start: 0, end: sizeOf(opens) }, root ?? parent.position))
    else stack.pop()
  }
  return { runs, count: index }
}

/** The parts of the runs that lie in a range of indexes. */
export function runsWithin({ runs }: Layout, { start, end }: IndexRange): Run[] {
  const first = gallop(0, runs.length, (at) => runs[at].index + runs[at].count <= start)
  const parts: Run[] = []
  for (let at = first; at < runs.length && runs[at].index < end; at++) {
    const run = runs[at]
    const [from, to] = [Math.max(start, run.index), Math.min(end, run.index + run.count)]
    const opens = to === run.index + run.count ? run.opens : undefined
    parts.push({ ...run, position: run.position + from - run.index, index: from, count: to - from, opens })
  }
  return parts
}
