import type { Json } from '../../../query/types'
import type { PivotOpen } from '../types'
import { pathId } from './table'

export function openTest({ depth, except }: PivotOpen): (path: readonly Json[]) => boolean {
  const ids = new Set(except.map(pathId))
  return (path) => !path.length || path.length <= depth !== (ids.size > 0 && ids.has(pathId(path)))
}

export function withOpen({ depth, except }: PivotOpen, path: Json[], open: boolean): PivotOpen {
  const others = except.filter((other) => pathId(other) !== pathId(path))
  return { depth, except: path.length <= depth === open ? others : [...others, path] }
}

/** The groups of one level that are open and in view. Undefined stands for all of them, or all but some. */
export function openPaths(open: PivotOpen, length: number): Json[][] | undefined {
  if (length <= open.depth) return undefined
  const isOpen = openTest(open)
  return open.except.filter(
    (path) => path.length === length && path.every((_, level) => isOpen(path.slice(0, level + 1))),
  )
}
