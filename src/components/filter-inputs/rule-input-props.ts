import type { Json, QueryColumn, QueryOptions } from '../../query/types'

/** The values that a column has. */
export type Suggest = (field: string, signal: AbortSignal) => Promise<{ values: readonly Json[] }>

export interface RuleInputProps {
  column: QueryColumn<object>
  options: QueryOptions<object>
  condition: string
  /** Undefined while the rule waits for its value. */
  value: Json | undefined
  /** The id of a message, drawn elsewhere, that says what is wrong with the rule. */
  problemId?: string
}

export interface RulePickerProps {
  /** Asked for the tags of a `multiple` column that has no options. */
  suggest?: Suggest
  /** The list opens with the focus. */
  open?: boolean
}
