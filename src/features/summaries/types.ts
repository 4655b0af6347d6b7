export type * from '../../grid-core/columns/summary-types'

export interface SummariesProps {
  /** Summaries that the app works out, by field and then by name. The grid asks a source for the others alone. */
  summaryValues?: Record<string, Record<string, unknown>>
}
