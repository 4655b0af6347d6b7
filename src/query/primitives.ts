import type { CustomCondition, DataType, FilterOperator, FilterRule, QueryColumn } from './types'

export type CompareOperator = '=' | '<' | '<=' | '>' | '>='
export type TextMatch = 'contains' | 'startsWith' | 'endsWith' | 'equals'

/** The few tests that every condition comes down to. */
export type Primitive<Value> =
  /** Every value passes, so the flags alone decide. */
  | { kind: 'any' }
  /** The cell is null or missing. The only primitive that tells one blank from another. */
  | { kind: 'null' }
  | { kind: 'compare'; operator: CompareOperator; value: Value }
  /** `from` is included, and `to` only when the range is `closed`, which only ranges of numbers are. */
  | { kind: 'range'; from: Value; to: Value; closed: boolean }
  | { kind: 'text'; match: TextMatch; value: string }
  /** With `toTheSecond`, a cell loses its fraction of a second before it is looked up. */
  | { kind: 'list'; values: Value[]; toTheSecond: boolean }
  /** A `multiple` column's cell holds one of the values, or `all` of them. Each item is looked up as in a `list`. */
  | { kind: 'has'; all: boolean; values: Value[]; toTheSecond: boolean }
  | { kind: 'custom'; condition: CustomCondition }

/** A row passes when `blank ? blanksPass : primitive !== negated`. */
export interface Outcome {
  negated: boolean
  blanksPass: boolean
}

export type TypedColumn = QueryColumn & { dataType: DataType }

export interface TestSubject {
  column: TypedColumn
  /** Where the test came from, for messages and custom conditions. */
  rule: FilterRule
  /** Both are false unless the column holds text. */
  ignoreCase: boolean
  ignoreAccents: boolean
}

export type Test<Value> = Primitive<Value> & Outcome & TestSubject

export interface TestGroup<Leaf> {
  kind: 'group'
  operator: FilterOperator
  /** At least two. */
  operands: (TestGroup<Leaf> | Leaf)[]
}
