import type { FilterGroup, Json, SortDirection, TreeFilterMode } from '../types'

/** One figure for each group. Blanks are left out, so `count` is the number of values that are not blank. */
export interface Measure {
  field: string
  summary: 'count' | 'distinct' | 'sum' | 'average' | 'min' | 'max'
}

export interface GroupRule {
  field: string
  /** Ascending unless set. */
  direction?: SortDirection
  /** Orders the groups by this figure, and then by key. */
  sortBy?: Measure
  /** Groups dates by a period, or numbers by ranges of this size. The key is the start of the range. */
  bucket?: 'year' | 'quarter' | 'month' | 'day' | number
}

export interface AggregateQuery {
  filter?: FilterGroup
  groupBy: GroupRule[]
  measures: Measure[]
  /** `skip` and `take` count groups. */
  skip?: number
  take?: number
  /** In a source with a hierarchy, `withDescendants` adds the rows below the matches. */
  treeFilterMode?: TreeFilterMode
}

export interface AggregateGroup {
  /** One value for each rule of `groupBy`, spelled as in a filter, with null for the blanks. */
  key: Json[]
  /** The number of rows. */
  count: number
  /** One figure for each measure. */
  values: Json[]
}

export interface AggregateResult {
  groups: AggregateGroup[]
  /** The number of groups, on all pages. */
  total: number
}
