import { readBatches } from '../../composables/remote/read-source'
import type { Key, PrimaryKey } from '../../query/types'
import type { DataSource } from '../../sources/types'
import type { WalkedRow } from './model'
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
  const source: DataSource<Omit<WalkedRow, 'depth'> & { key: Key }> = {
    async load(...request) {
      const result = await given.load(...request)
      const rows = statesIn(result).map((state, index) => ({ ...state, row: result.rows[index] }))
      return { ...result, rows }
    },
  }

  async function* below(ancestors: Key[]): AsyncIterable<WalkedRow[]> {
    const reading = { source, context, query: { ...query, parent: ancestors.at(-1) ?? null } }
    for await (const batch of readBatches(reading, { batchSize, signal })) {
      const walked: WalkedRow[] = []
      for (const node of batch) {
        if (ancestors.includes(node.key))
          throw new Error(`The row ${JSON.stringify(node.key)} is its own ancestor.`)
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
