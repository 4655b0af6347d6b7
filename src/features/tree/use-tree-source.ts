import { computed, type ComputedRef } from 'vue'
import { isServer } from '../../composables/environment'
import { useSsrPayload } from '../../composables/remote/use-ssr-payload'
import type { Reading } from '../../composables/remote/read-source'
import type { AnyRemote } from '../../composables/remote/types'
import { missingKeyError } from '../../grid-core/rows/check-keys'
import { fieldReader } from '../../query/fields'
import type { Key, PrimaryKey, Query } from '../../query/types'
import type { DataSource, LoadResult } from '../../sources/types'
import { createLoadedTree, type LevelAnswer, type LoadedTree } from './loaded-tree'
import { leafState, ownAncestorError, type TreeInput } from './model'

export interface TreeSource {
  /** The remote's source, whose answers are noted in `tree` on their way to the loaders. */
  source: ComputedRef<DataSource<object, PrimaryKey>>
  /** A new one for each query. */
  tree: ComputedRef<LoadedTree>
  /** The children of a row, the roots for null, and the rows of all levels for undefined. */
  readingOf(parent: Key | null | undefined): Reading<object>
  queryOf(parent: Key | null | undefined): Query
  statesIn(result: LoadResult<object>): LevelAnswer['rows']
}

export function useTreeSource(remote: AnyRemote, input: TreeInput): TreeSource {
  const { props, query, options, keyOf } = input
  const tree = computed((before?: LoadedTree) => {
    void [remote.source, query.value, props.treeFilterMode]
    // A server works a computed value out again whenever anything has changed.
    return (isServer() && before) || createLoadedTree()
  })

  // Filled while the server loads the roots, which is before it writes its state out.
  const rendered = { answers: [] as LevelAnswer[] }
  useSsrPayload(remote.options.ssr, async () => rendered)?.answers.forEach(tree.value.note)

  function statesIn(result: LoadResult<object>): LevelAnswer['rows'] {
    const readFlag = props.hasChildrenKey && fieldReader(props.hasChildrenKey)
    return result.rows.map((row, index) => {
      const key = keyOf(row)
      if (key === undefined) throw new Error(`A row has no value for the primary key "${props.primaryKey}".`)
      // With nothing to go by, any row may have children. A count may come as text.
      const hasChildren = !readFlag || !/^(0|false|)$/i.test(String(readFlag(row) ?? ''))
      return { ...leafState, hasChildren, ...result.states?.[index], key }
    })
  }

  function note(into: LoadedTree, answer: LevelAnswer): void {
    const { parent, rows } = answer
    const keys = new Set(rows.map(({ key }) => key))
    for (let above = parent; above !== null; above = into.entries.get(above)?.level.parent ?? null) {
      if (keys.has(above)) throw ownAncestorError(above)
    }
    into.note(answer)
    if (isServer()) rendered.answers.push(answer)
    if (props.cascadeSelection && parent !== null) input.onChildrenLoaded(parent, [...keys])
  }

  const source = computed((before?: DataSource<object, PrimaryKey>): DataSource<object, PrimaryKey> => {
    const given = remote.source
    if (isServer() && before) return before
    return {
      primaryKey: given.primaryKey,
      distinct: given.distinct?.bind(given),
      aggregate: given.aggregate?.bind(given),
      save: given.save?.bind(given),
      async load(asked, signal, context) {
        if (!props.primaryKey) throw missingKeyError('A remote tree')
        const into = tree.value
        const result = await given.load(asked, signal, context)
        if (asked.parent !== undefined && !signal?.aborted && Array.isArray(result?.rows)) {
          const { total, totalInTree } = result
          note(into, {
            parent: asked.parent,
            skip: asked.skip ?? 0,
            total,
            totalInTree,
            rows: statesIn(result),
          })
        }
        return result
      },
    }
  })

  const queryOf: TreeSource['queryOf'] = (parent) => ({
    ...query.value,
    ...(parent !== undefined && { parent }),
    ...(props.treeFilterMode && { treeFilterMode: props.treeFilterMode }),
  })
  return {
    source,
    tree,
    queryOf,
    statesIn,
    readingOf: (parent) => ({
      source: source.value,
      query: queryOf(parent),
      context: { timeZone: options.value.timeZone },
    }),
  }
}
