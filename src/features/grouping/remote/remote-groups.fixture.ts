import { runAggregate, runQuery } from 'vue-winnow/query'
import { applyChanges } from '../../../sources/apply-changes'

/** A source of rows keyed by `id` that records what it is asked. `before` may delay or fail a request. */
export function watchedGroups(rows, options) {
  const answer = (run) => async (query) => {
    source.requests.push(query)
    await source.before?.(query)
    return run(rows, query, options)
  }
  const source = {
    primaryKey: 'id',
    requests: [],
    before: undefined,
    load: answer(runQuery),
    aggregate: answer(runAggregate),
    save: async (changes) => void (rows = applyChanges(rows, changes, ({ id }) => id)),
  }
  return source
}
