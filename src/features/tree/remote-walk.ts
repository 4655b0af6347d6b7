import { readBatches } from '../../composables/remote/read-source'
import type { Key, PrimaryKey } from '../../query/types'
import { takesHints, withHints } from '../../sources/hints'
import type { DataSource } from '../../sources/types'
import { ownAncestorError, type WalkedRow } from './model'
import type { TreeSource } from './use-tree-source'

/** Loads a whole tree depth first, with a request for the children of each row that may have some. */
export function walkRemoteTree(
  { readingOf, statesIn }: TreeSource,
  given: DataSource<object, PrimaryKey>,
  batchSize: number,
  signal: AbortSignal,
): AsyncIterable<WalkedRow[]> {
  const { query, context } = readingOf(null)
  // Each row comes with its state. None is noted in the tree on show, which would keep them all.
  const load: DataSource<Omit<WalkedRow, 'depth'> & { key: Key }>['load'] = async (...request) => {
    const result = await given.load(...request)
    const rows = statesIn(result).map((state, index) => ({ ...state, row: result.rows[index] }))
    return { ...result, rows }
  }
  const source = { load: takesHints(given.load) ? withHints(load) : load }

  async function* below(ancestors: Key[]): AsyncIterable<WalkedRow[]> {
    const reading = { source, context, query: { ...query, parent: ancestors.at(-1) ?? null } }
    for await (const batch of readBatches(reading, { batchSize, signal })) {
      const walked: WalkedRow[] = []
      for (const node of batch) {
        if (ancestors.includes(node.key)) throw ownAncestorError(node.key)
        walked.push({ ...node, depth: ancestors.length })
        if (!node.hasChildren) continue
        yield walked.splice(0)
        yield* below([...ancestors, node.key])
      }
      yield walked
    }
  }
  return below([])
}
