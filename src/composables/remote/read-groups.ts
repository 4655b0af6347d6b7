import type { AggregateQuery, AggregateResult } from '../../query/aggregate/types'
import type { PrimaryKey } from '../../query/types'
import { checkedGroups, lacksAggregate, NoAggregateError } from '../../sources/aggregates'
import type { CallContext, DataSource } from '../../sources/types'

const refusals = /* @__PURE__ */ new WeakMap<object, NoAggregateError>()

/** A server that answers no aggregate query is asked once for each `version`, and not at each new filter. */
export async function readGroups<Row>(
  version: { source: DataSource<Row, PrimaryKey> },
  query: AggregateQuery,
  signal: AbortSignal,
  context: CallContext,
): Promise<AggregateResult> {
  const { source } = version
  signal.throwIfAborted()
  if (!source.aggregate) throw lacksAggregate()
  if (refusals.has(version)) throw refusals.get(version)
  try {
    const result = await source.aggregate(query, signal, context)
    signal.throwIfAborted()
    return checkedGroups(result, query)
  } catch (error) {
    if (error instanceof NoAggregateError) refusals.set(version, error)
    throw error
  }
}
