import type { DataSource } from './types'

type Load<Row> = DataSource<Row>['load']

/**
 * Marks a `load` as one that is given `LoadHints`. The mark is on the function, so a source that wraps another one, and
 * may need its total or change its rows, gets none until it asks.
 */
export function withHints<Row>(load: Load<Row>): Load<Row> {
  return Object.assign(load, { takesHints: true })
}

export const takesHints = (load: Load<unknown>): boolean => 'takesHints' in load
