import type { AggregateGroup } from '../../../query/aggregate/types'
import {
  aggregateIn,
  inBatches,
  readRowsOf,
  readRowsOfEach,
  unordered,
  type GroupReading,
} from './group-reader'
import type { Answer, GroupNode } from './loaded-groups'
import type { Chunk } from './needs'

export type Request = (signal: AbortSignal) => Promise<Answer[]>

/** A request for several groups brings at most this many chunks. */
const chunksPerBatch = 10

/** Counts the rows, or the groups of a level. */
export function totalRequest(reading: GroupReading, level: number | 'count'): Request {
  return async (signal) => {
    const groupBy = level === 'count' ? [] : reading.rules.slice(0, level + 1).map(unordered)
    const { groups, total } = await aggregateIn(
      reading,
      [],
      { groupBy, measures: [], take: groupBy.length ? 0 : 1 },
      signal,
    )
    return [level === 'count' ? { kind: 'count', count: groups[0].count } : { kind: 'level', level, total }]
  }
}

function chunkRequest(
  reading: GroupReading,
  { node: { path }, isRows, index }: Chunk,
  chunkSize: number,
): Request {
  const skip = index * chunkSize
  return async (signal) => {
    if (isRows) {
      const rows = await readRowsOf(reading, path, { start: skip, end: skip + chunkSize }, signal)
      return [{ kind: 'rows', path, chunk: index, rows }]
    }
    const asked = { groupBy: [reading.rules[path.length]], measures: [...reading.measures] }
    const groups: AggregateGroup[] = []
    let total = Infinity
    // A short answer may be a server's cap, so only the total or an empty answer marks the end.
    while (groups.length < chunkSize && skip + groups.length < total) {
      const rest = { skip: skip + groups.length, take: chunkSize - groups.length }
      const page = await aggregateIn(reading, [path], { ...asked, ...rest }, signal)
      for (const group of page.groups) groups.push(group)
      total = page.groups.length ? page.total : Math.min(page.total, rest.skip)
    }
    return [{ kind: 'groups', path, skip, groups, total }]
  }
}

function rowsOfEach(reading: GroupReading, nodes: readonly GroupNode[]): Request {
  return async (signal) => {
    const found = await readRowsOfEach(reading, nodes, signal)
    return nodes.map(({ path }, index): Answer => {
      const rows = found[index]
      return rows ? { kind: 'rows', path, chunk: 0, rows } : { kind: 'alone', path }
    })
  }
}

function childrenOfEach(reading: GroupReading, nodes: readonly GroupNode[], take: number): Request {
  const { rules, measures } = reading
  const level = nodes[0].path.length
  const groupBy = [...rules.slice(0, level).map(unordered), rules[level]]
  return async (signal) => {
    const paths = nodes.map(({ path }) => path)
    const { groups, total } = await aggregateIn(
      reading,
      paths,
      { groupBy, measures: [...measures], take },
      signal,
    )
    const parentOf = ({ key }: AggregateGroup): string => JSON.stringify(key.slice(0, level))
    const byParent = new Map(nodes.map(({ id }) => [id, [] as AggregateGroup[]]))
    for (const group of groups) byParent.get(parentOf(group))?.push(group)
    return nodes.map(({ id, path, count }): Answer => {
      const own = byParent.get(id) ?? []
      // Of an answer that was cut short, only the groups that have all their rows can be used.
      const isWhole =
        total <= groups.length ? own.length : own.reduce((sum, child) => sum + child.count, 0) === count
      return isWhole
        ? { kind: 'groups', path, skip: 0, groups: own, total: own.length }
        : { kind: 'alone', path }
    })
  }
}

/** The requests that bring some chunks. The groups of a level share one, so a screen of open groups needs few. */
export function chunkRequests(reading: GroupReading, chunks: readonly Chunk[], chunkSize: number): Request[] {
  const most = Math.min(reading.batchSize, chunksPerBatch * chunkSize)
  const requests: Request[] = []
  const byLevel: Chunk[][] = []
  for (const chunk of chunks) {
    const { node, isRows, index } = chunk
    const isSmall = (isRows ? node.count : (node.total ?? 0)) <= chunkSize
    if (isSmall && !index && !node.isAlone) (byLevel[node.path.length] ??= []).push(chunk)
    else requests.push(chunkRequest(reading, chunk, chunkSize))
  }
  byLevel.forEach((sharing, level) => {
    for (const batch of inBatches(sharing, level, ({ node, isRows }) => (isRows ? node.count : 0), most)) {
      const nodes = batch.map(({ node }) => node)
      if (batch.length === 1) requests.push(chunkRequest(reading, batch[0], chunkSize))
      else requests.push(batch[0].isRows ? rowsOfEach(reading, nodes) : childrenOfEach(reading, nodes, most))
    }
  })
  return requests
}
