import type { Query } from 'vue-winnow'
import { withHints, type DataSource } from 'vue-winnow/sources'

export type Network = 'fast' | 'slow' | 'failing'

const delays: Record<Network, number> = { fast: 0, slow: 1500, failing: 400 }

/** A source as it would be over a worse network. */
export function overNetwork<Row>(
  source: Required<Pick<DataSource<Row>, 'load' | 'distinct' | 'aggregate'>>,
  network: () => Network,
  onLoad: (query: Query) => void,
): DataSource<Row> {
  async function travel(signal?: AbortSignal): Promise<void> {
    const state = network()
    if (delays[state]) await new Promise((resolve) => setTimeout(resolve, delays[state]))
    signal?.throwIfAborted()
    if (state === 'failing') throw new Error('The request failed. Set Network to Fast, then retry.')
  }
  return {
    load: withHints<Row>(async (query, signal, context, hints) => {
      // The request for the total asks for no rows.
      if (query.take !== 0) onLoad(query)
      await travel(signal)
      return source.load(query, signal, context, hints)
    }),
    async distinct(field, query, signal, context) {
      await travel(signal)
      return source.distinct(field, query, signal, context)
    },
    async aggregate(query, signal, context) {
      await travel(signal)
      return source.aggregate(query, signal, context)
    },
  }
}
