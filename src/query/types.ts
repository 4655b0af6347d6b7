export type Json = string | number | boolean | null | Json[] | { [key: string]: Json }

/** What identifies a row, a chip or a list item. */
export type Key = string | number

export type DataType = 'string' | 'number' | 'currency' | 'percent' | 'boolean' | 'date' | 'dateTime' | 'time'

export type FilterOperator = 'and' | 'or'

export interface FilterGroup {
  operator: FilterOperator
  operands: (FilterGroup | FilterRule)[]
}

export interface FilterRule {
  field: string
  condition: string
  value?: Json
  /** True unless set. */
  ignoreCase?: boolean
  /** False unless set. */
  ignoreAccents?: boolean
}

export type SortDirection = 'asc' | 'desc'

export interface SortRule {
  field: string
  direction: SortDirection
}

export interface Query {
  filter?: FilterGroup
  sorting?: SortRule[]
  skip?: number
  take?: number
  /** In a hierarchy, the row whose children are wanted; null asks for the roots. */
  parent?: Key | null
}
