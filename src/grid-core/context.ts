import { inject, type ComputedRef, type InjectionKey, type Ref } from 'vue'
import type { RowSource, RowsInput } from '../composables/row-source'
import type { Announcer } from '../composables/use-announcer'
import type { Translate } from '../composables/use-messages'
import type { StoreScope } from '../composables/use-stores'
import type { gridMessages } from '../locale/en/grid'
import type { Message } from '../locale/format-message'
import type { Key } from '../query/types'
import type { ColumnArrangement } from './columns/use-column-arrangement'
import type { GridColumns } from './columns/use-columns'
import type { GridFiltering } from './filtering/use-filtering'
import type { GridHost } from './host'
import type { CellFocus } from './layout/use-cell-focus'
import type { GridMetrics } from './layout/use-metrics'
import type { GridSections } from './layout/use-sections'
import type { ShownRows } from './layout/use-shown-rows'
import type { GridViewport } from './layout/use-viewport'
import type { GridRows } from './rows/pipeline'
import type { GridFeatures } from './use-features'
import type { GridPaging } from './use-paging'
import type { GridProblems } from './use-problems'
import type { GridSorting } from './use-sorting'

/** The query and its rows. */
export interface GridCore {
  host: GridHost
  stores: StoreScope
  locale: Readonly<Ref<string>>
  t: Translate<typeof gridMessages>
  /** For a table of messages that loads on demand, with code that runs outside a component's setup. */
  translate<Table extends Record<string, Message>>(english: Table): Translate<Table>
  announcer: Announcer
  problems: GridProblems
  metrics: ComputedRef<GridMetrics>
  columns: GridColumns
  arrangement: ColumnArrangement
  filtering: GridFiltering
  sorting: GridSorting
  paging: GridPaging
  query: RowsInput['query']
  features: GridFeatures
  /** The rows as they come from `data` or a server, before the features' steps. */
  source: Readonly<Ref<RowSource>>
  rows: Readonly<Ref<GridRows>>
  /** The keys of the rows that are shown and that the source does not have yet. */
  addedKeys: ComputedRef<ReadonlySet<Key>>
  /** The object whose values are shown for a row. */
  presentRow(key: Key | undefined, row: object): object
  keyOf(row: object): Key | undefined
  /** Throws an error that names the feature when the grid has no `primaryKey`. */
  needKey(feature: string): void
}

/** What every feature builds on: the rows, and where they are on the screen. */
export interface Grid extends GridCore {
  shown: ShownRows
  sections: GridSections
  viewport: GridViewport
  focus: CellFocus
}

export const gridKey: InjectionKey<Grid> = /* @__PURE__ */ Symbol()

/** For what a part is always drawn inside of. */
export function injectPart<Context>(key: InjectionKey<Context>): Context {
  const context = inject(key)
  if (!context) throw new Error('A part of a grid is used outside it.')
  return context
}

export function useGrid(): Grid {
  return injectPart(gridKey)
}
