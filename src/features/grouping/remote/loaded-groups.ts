import type { GroupPath } from '../../../query/aggregate/layout-types'
import type { AggregateGroup } from '../../../query/aggregate/types'
import type { Json } from '../../../query/types'

/** A group that a source has told of, or the root, which stands for all rows that match. */
export interface GroupNode {
  /** The JSON text of its path. */
  id: string
  path: GroupPath
  count: number
  values: readonly Json[]
  /** Its place among its parent's children. */
  place: number
  /** The number of groups directly inside it, once some are loaded. */
  total?: number
  /** By place. */
  children: Map<number, GroupNode>
  /** By chunk. */
  rows: Map<number, object[]>
  /** The chunks of its children or rows that were loaded since the last refresh. */
  fresh: Set<number>
  /** How far its rows have been loaded. */
  reached: number
  /** A request for several groups has failed to bring its content, so it gets one of its own. */
  isAlone?: boolean
}

/** What a source has answered, as plain data, so that a server can hand it to the browser. */
export type Answer =
  | { kind: 'count'; count: number }
  /** The number of groups of a level, under all parents. */
  | { kind: 'level'; level: number; total: number }
  /** The last value of each `key` is the group's own. */
  | { kind: 'groups'; path: GroupPath; skip: number; groups: AggregateGroup[]; total: number }
  | { kind: 'rows'; path: GroupPath; chunk: number; rows: object[] }
  | { kind: 'alone'; path: GroupPath }

/** The groups and rows of one query that are in the browser. */
export interface LoadedGroups {
  root: GroupNode
  /** Undefined until the rows are counted. */
  rowCount: number | undefined
  levelTotals: number[]
  /** Which of `count` and the levels were loaded since the last refresh. */
  freshTotals: Set<number | 'count'>
  byId: Map<string, GroupNode>
  /** The groups that hold rows, those loaded longest ago first. */
  holders: Set<GroupNode>
}

function newNode(path: GroupPath): GroupNode {
  const contents = { children: new Map(), rows: new Map(), fresh: new Set<number>(), reached: 0 }
  return { id: JSON.stringify(path), path, count: 0, values: [], place: -1, ...contents }
}

export function createLoadedGroups(): LoadedGroups {
  const root = newNode([])
  const byId = new Map([[root.id, root]])
  return { root, rowCount: undefined, levelTotals: [], freshTotals: new Set(), byId, holders: new Set() }
}

function putGroups(
  { byId }: LoadedGroups,
  parent: GroupNode,
  { skip, groups, total }: Extract<Answer, { kind: 'groups' }>,
  chunkSize: number,
): void {
  const { children, fresh } = parent
  if (total !== parent.total) {
    // Groups have come or gone, so the other chunks are out of step.
    fresh.clear()
    for (const place of children.keys()) if (place >= total) children.delete(place)
  }
  parent.total = total
  groups.forEach(({ key, count, values }, index) => {
    const made = newNode([...parent.path, ...key.slice(-1)])
    const node = byId.get(made.id) ?? made
    // A group that has moved keeps what is loaded below it.
    if (children.get(node.place) === node) children.delete(node.place)
    if (node.count !== count) node.fresh.clear()
    byId.set(node.id, Object.assign(node, { count, values, place: skip + index }))
    children.set(node.place, node)
  })
  for (let start = skip; start < skip + Math.max(1, groups.length); start += chunkSize)
    fresh.add(start / chunkSize)
}

export function accept(loaded: LoadedGroups, answer: Answer, chunkSize: number): void {
  if (answer.kind === 'count' || answer.kind === 'level') {
    if (answer.kind === 'count') loaded.rowCount = loaded.root.count = answer.count
    else loaded.levelTotals[answer.level] = answer.total
    loaded.freshTotals.add(answer.kind === 'count' ? 'count' : answer.level)
    return
  }
  const node = loaded.byId.get(JSON.stringify(answer.path))
  if (!node) return
  if (answer.kind === 'alone') node.isAlone = true
  else if (answer.kind === 'groups') putGroups(loaded, node, answer, chunkSize)
  else {
    const { chunk, rows } = answer
    const end = chunk * chunkSize + rows.length
    // The rows may have changed since they were counted, and none must be awaited for ever.
    if (rows.length < chunkSize) node.count = end
    node.reached = Math.max(node.reached, end)
    node.rows.delete(chunk)
    node.rows.set(chunk, rows)
    node.fresh.add(chunk)
    loaded.holders.delete(node)
    loaded.holders.add(node)
  }
}

/** Drops the oldest chunks of rows until at most `size` rows are held, except for those that are needed. */
export function trimRows(
  { holders }: LoadedGroups,
  size: number,
  isNeeded: (node: GroupNode, chunk: number) => boolean,
): void {
  let held = 0
  for (const node of holders) for (const rows of node.rows.values()) held += rows.length
  for (const node of holders) {
    for (const [chunk, rows] of node.rows) {
      if (held <= size) return
      if (isNeeded(node, chunk)) continue
      held -= rows.length
      node.rows.delete(chunk)
      node.fresh.delete(chunk)
    }
    if (!node.rows.size) holders.delete(node)
  }
}

/** Everything stays on show, and is loaded again when it is in view. */
export function outdate({ byId, freshTotals }: LoadedGroups): void {
  freshTotals.clear()
  for (const node of byId.values()) {
    node.fresh.clear()
    node.isAlone = false
  }
}
