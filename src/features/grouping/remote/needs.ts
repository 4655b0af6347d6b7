import type { IndexRange } from '../../../composables/ranges'
import type { GroupNode } from './loaded-groups'
import { partAt, type Block, type Gap, type RemoteLayout } from './remote-layout'

/** Some children of a group, or some of its rows, by their places in it. */
export interface Stretch extends IndexRange {
  node: GroupNode
  isRows: boolean
  /** The stretch that holds the group itself. */
  above?: Stretch
}

export interface Chunk {
  node: GroupNode
  isRows: boolean
  index: number
}

export const chunkId = ({ node, index }: Pick<Chunk, 'node' | 'index'>): string => node.id + index

function placeIn(part: Block | Gap, position: number): number {
  if (part.node) return part.place
  const { start, end, from, to } = part
  const fraction = (Math.min(end - 1, Math.max(start, position)) - start) / (end - start)
  return from + Math.floor(fraction * (to - from))
}

/** What some positions show, in order, each stretch of groups before what lies inside those. */
export function stretchesIn({ root, levels }: RemoteLayout, { start, end }: IndexRange): Stretch[] {
  const stretches: Stretch[] = []
  function visit(block: Block, above?: Stretch): void {
    const { node, parts } = block
    const [first, last] = [Math.max(start, block.start + 1), Math.min(end, block.end) - 1]
    if (first > last) return
    if (block.path.length === levels) {
      const offset = block.start + 1
      stretches.push({ node, isRows: true, start: first - offset, end: last + 1 - offset, above })
      return
    }
    for (const part of parts.slice(partAt(block, first), partAt(block, last) + 1)) {
      const stretch = {
        node,
        isRows: false,
        start: placeIn(part, first),
        end: placeIn(part, last) + 1,
        above,
      }
      stretches.push(stretch)
      if (part.node) visit(part, stretch)
    }
  }
  visit(root)
  return stretches
}

export function chunksOf({ node, isRows, start, end }: Stretch, chunkSize: number): Chunk[] {
  const first = Math.floor(start / chunkSize)
  return Array.from({ length: Math.ceil(end / chunkSize) - first }, (_, step) => ({
    node,
    isRows,
    index: first + step,
  }))
}

/** The chunks to load next. What lies inside an outdated group waits, since the group may have gone. */
export function missingChunks(stretches: readonly Stretch[], chunkSize: number): Chunk[] {
  const missing = new Map<string, Chunk>()
  const waiting = new Set<Stretch>()
  for (const stretch of stretches) {
    const waits = !!stretch.above && waiting.has(stretch.above)
    const chunks = waits
      ? []
      : chunksOf(stretch, chunkSize).filter(({ node, index }) => !node.fresh.has(index))
    if (waits || chunks.length) waiting.add(stretch)
    for (const chunk of chunks) missing.set(chunkId(chunk), chunk)
  }
  return [...missing.values()]
}
