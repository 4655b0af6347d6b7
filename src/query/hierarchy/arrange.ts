import type { Engine } from '../engine'
import { withDataTypes } from '../infer'
import { keepAmong } from '../keep-among'
import { liveVersions } from '../live/delta'
import { sortKeysOf } from '../sort/sort-keys'
import { sortRows } from '../sort/sort-rows'
import type { Query, QueryOptions, SortRule, TreeFilterMode, TreeRowState } from '../types'
import { forEachIndex, inChunks, type Work } from '../work'
import type { Hierarchy } from './hierarchy'
import {
  childCount,
  forEachDownward,
  linkRows,
  linkSiblings,
  reorder,
  type Links,
  type SiblingLinks,
} from './links'

/** A hierarchy as a query leaves it. */
export interface Arrangement {
  links: SiblingLinks
  /** The number of rows in it that are more than ancestors. */
  total: number
  /** How each row stands to the matches; missing when there is no filter. */
  marks?: Uint8Array
}

/** The rows of a hierarchy, and the engine that runs queries on them. */
export interface TreeData {
  hierarchy: Hierarchy
  engine: Engine
  options: QueryOptions
}

const isMatch = 1
const belowMatch = 2
const aboveMatch = 4

export const leadsToMatch = ({ marks }: Arrangement, row: number): boolean =>
  !!marks && marks[row] >= aboveMatch
export const isAncestorOnly = ({ marks }: Arrangement, row: number): boolean => marks?.[row] === aboveMatch

export function stateOf(arrangement: Arrangement, row: number): TreeRowState {
  return {
    hasChildren: childCount(arrangement.links, row) > 0,
    leadsToMatch: leadsToMatch(arrangement, row),
    ancestorOnly: isAncestorOnly(arrangement, row),
  }
}

function* markRows(links: Links, matches: Uint32Array, mode: TreeFilterMode | undefined): Work<Uint8Array> {
  const { top, parents } = links
  const marks = new Uint8Array(top + 1)
  yield* forEachIndex(matches.length, (i) => {
    marks[matches[i]] |= isMatch
    for (let row = parents[matches[i]]; row !== top && marks[row] < aboveMatch; row = parents[row]) {
      marks[row] |= aboveMatch
    }
  })
  if (mode === 'withDescendants') {
    yield* forEachDownward(links, (row, parent) => {
      if (marks[parent] & (isMatch | belowMatch)) marks[row] |= belowMatch
    })
  }
  return marks
}

/** For each row, the nearest match above it. */
function* matchingParents(links: Links, marks: Uint8Array): Work<Uint32Array> {
  const nearest = new Uint32Array(links.top)
  yield* forEachDownward(links, (row, parent) => {
    nearest[row] = parent === links.top || marks[parent] & isMatch ? parent : nearest[parent]
  })
  return nearest
}

/** So few rows are sorted sooner than they are picked out of an order of all. */
const areFew = (kept: Uint32Array, { engine }: TreeData): boolean => kept.length < engine.rows.length / 8

function sortSome(
  { engine: { rows }, options }: TreeData,
  kept: Uint32Array | null,
  sorting: SortRule[],
): Work<Uint32Array> {
  const fields = sorting.map(({ field }) => field)
  return sortRows(rows, kept, sortKeysOf(sorting, withDataTypes(rows, options, fields)))
}

/** The rows that are kept, or all, in order across the levels. */
function* inOrder(
  data: TreeData,
  kept: Uint32Array | null,
  sorting: Query['sorting'],
): Work<Uint32Array | null> {
  if (!sorting?.length) return kept
  if (kept && areFew(kept, data)) return yield* sortSome(data, kept, sorting)
  // The engine remembers this order, so the next filter does not sort again.
  const all = yield* data.engine.order({ sorting })
  return all && kept ? yield* keepAmong(all, kept, all.length) : (all ?? kept)
}

/** The last sorted tree of each engine's rows. It serves the next filter, so the engine need not keep an order too. */
const lastSorted = /* @__PURE__ */ new WeakMap<Engine, { sortId: string; links: Links }>()

/** The whole tree, with its siblings in order. */
function* sortedTree(data: TreeData, sorting: Query['sorting']): Work<Links> {
  if (!sorting?.length) return data.hierarchy.links
  const sortId = JSON.stringify(sorting)
  const last = lastSorted.get(data.engine)
  if (last?.sortId === sortId) return last.links
  // The engine of live rows mends the order that it has.
  const mended = liveVersions.has(data.engine.rows) && (yield* data.engine.order({ sorting }))
  const links = yield* reorder(data.hierarchy.links, mended || (yield* sortSome(data, null, sorting)))
  lastSorted.set(data.engine, { sortId, links })
  return links
}

/** The rows that are kept, in an order that is right among siblings. */
function* inSiblingOrder(
  data: TreeData,
  kept: Uint32Array,
  sorting: Query['sorting'],
): Work<Uint32Array | null> {
  if (!sorting?.length || areFew(kept, data)) return yield* inOrder(data, kept, sorting)
  const { children, top } = yield* sortedTree(data, sorting)
  return yield* keepAmong(children, kept, top)
}

/** Filters a hierarchy, and sorts the siblings. */
export function* arrange(data: TreeData, { filter, sorting, treeFilterMode }: Query): Work<Arrangement> {
  const { links } = data.hierarchy
  const matches = yield* data.engine.order({ filter })
  if (!matches) return { links: yield* linkSiblings(yield* sortedTree(data, sorting)), total: links.top }

  const marks = yield* markRows(links, matches, treeFilterMode)
  const onlyMatches = treeFilterMode === 'matchesOnly'
  const kept = new Uint32Array(links.top)
  let [count, total] = [0, 0]
  yield* inChunks(links.top, (start, end) => {
    for (let row = start; row < end; row++) {
      if (marks[row] & (isMatch | belowMatch)) total++
      if (onlyMatches ? marks[row] & isMatch : marks[row]) kept[count++] = row
    }
  })
  // Without their ancestors, rows from different families become siblings.
  const parents = onlyMatches ? yield* matchingParents(links, marks) : links.parents
  const order = yield* (onlyMatches ? inOrder : inSiblingOrder)(data, kept.subarray(0, count), sorting)
  return { links: yield* linkSiblings(yield* linkRows(parents, order)), total, marks }
}

/** The rows of an arrangement that are more than ancestors, as a sorted list that pays no heed to levels. */
export function* listRows(
  data: TreeData,
  arrangement: Arrangement,
  { sorting }: Query,
): Work<Uint32Array | null> {
  const { links, marks, total } = arrangement
  const listed = marks ? new Uint32Array(total) : null
  let count = 0
  yield* forEachIndex(marks ? links.top : 0, (row) => {
    if (marks![row] & (isMatch | belowMatch)) listed![count++] = row
  })
  return yield* inOrder(data, listed, sorting)
}
