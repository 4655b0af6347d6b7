import type { Engine } from '../engine'
import { withDataTypes } from '../infer'
import { keepAmong } from '../keep-among'
import { sortKeysOf } from '../sort/sort-keys'
import { sortRows } from '../sort/sort-rows'
import type { Query, QueryOptions, TreeFilterMode, TreeRowState } from '../types'
import { forEachIndex, type Work } from '../work'
import type { Hierarchy } from './hierarchy'
import { childCount, linkRows, type Links } from './links'

/** A hierarchy as a query leaves it. */
export interface Arrangement {
  links: Links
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

function* markRows(
  { top, parents, topDown }: Links,
  matches: Uint32Array,
  mode: TreeFilterMode | undefined,
): Work<Uint8Array> {
  const marks = new Uint8Array(top + 1)
  yield* forEachIndex(matches.length, (i) => {
    marks[matches[i]] |= isMatch
    for (let row = parents[matches[i]]; row !== top && marks[row] < aboveMatch; row = parents[row]) {
      marks[row] |= aboveMatch
    }
  })
  yield* forEachIndex(mode === 'withDescendants' ? top : 0, (i) => {
    if (marks[parents[topDown[i]]] & (isMatch | belowMatch)) marks[topDown[i]] |= belowMatch
  })
  return marks
}

/** For each row, the nearest match above it. */
function* matchingParents({ top, parents, topDown }: Links, marks: Uint8Array): Work<Uint32Array> {
  const nearest = new Uint32Array(top)
  yield* forEachIndex(top, (i) => {
    const parent = parents[topDown[i]]
    nearest[topDown[i]] = parent === top || marks[parent] & isMatch ? parent : nearest[parent]
  })
  return nearest
}

function* inOrder(
  { hierarchy: { rows }, engine, options }: TreeData,
  kept: Uint32Array | null,
  sorting: Query['sorting'],
): Work<Uint32Array | null> {
  if (!sorting?.length) return kept
  if (kept && kept.length < rows.length / 8) {
    return yield* sortRows(rows, kept, sortKeysOf(sorting, withDataTypes(rows, options)))
  }
  // The engine remembers this order, so the next filter does not sort again.
  const all = yield* engine.order({ sorting })
  return all && kept ? yield* keepAmong(all, kept, rows.length) : (all ?? kept)
}

/** Filters a hierarchy, and sorts the siblings. */
export function* arrange(data: TreeData, { filter, sorting, treeFilterMode }: Query): Work<Arrangement> {
  const { links } = data.hierarchy
  const matches = yield* data.engine.order({ filter })
  if (!matches) {
    const order = yield* inOrder(data, null, sorting)
    return { links: order ? yield* linkRows(links.parents, order) : links, total: links.top }
  }

  const marks = yield* markRows(links, matches, treeFilterMode)
  const onlyMatches = treeFilterMode === 'matchesOnly'
  const kept = new Uint32Array(links.top)
  let [count, total] = [0, 0]
  yield* forEachIndex(links.top, (row) => {
    if (marks[row] & (isMatch | belowMatch)) total++
    if (onlyMatches ? marks[row] & isMatch : marks[row]) kept[count++] = row
  })
  const parents = onlyMatches ? yield* matchingParents(links, marks) : links.parents
  const order = yield* inOrder(data, kept.subarray(0, count), sorting)
  return { links: yield* linkRows(parents, order), total, marks }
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
