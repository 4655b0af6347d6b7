export type * from '../../grid-core/columns/summary-types'

/** @category Columns */
export interface SummariesProps {
  /** Summaries that your app works out, by field and then by name. The grid asks a source only for the others. */
  summaryValues?: Record<string, Record<string, unknown>>
}
