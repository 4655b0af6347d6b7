import { inject, type ComputedRef, type InjectionKey, type Ref } from 'vue'
import type { gridMessages } from '../../locale/en/grid'
import type { Key } from '../../query/types'
import type { Translate } from '../use-messages'
import type { StoreScope } from '../use-stores'
import type { GridEdits } from './editing/use-edits'
import type { GridEditor } from './editing/use-editor'
import type { GridHost } from './host'
import type { GridRows, RowsInput } from './rows'
import type { GridSelection } from './selection/use-selection'
import type { Announcer } from './use-announcer'
import type { CellFocus } from './use-cell-focus'
import type { ColumnArrangement } from './use-column-arrangement'
import type { GridColumns } from './use-columns'
import type { GridExport } from './use-export'
import type { FilterEditor } from './use-filter-editor'
import type { GridFiltering } from './use-filtering'
import type { GridMetrics } from './use-metrics'
import type { GridPaging } from './use-paging'
import type { GridProblems } from './use-problems'
import type { GridSections } from './use-sections'
import type { ShownRows } from './use-shown-rows'
import type { GridSorting } from './use-sorting'
import type { GridViewport } from './use-viewport'

/** The query and its rows: what every feature builds on. */
export interface GridCore {
  host: GridHost
  stores: StoreScope
  locale: Readonly<Ref<string>>
  t: Translate<typeof gridMessages>
  announcer: Announcer
  problems: GridProblems
  metrics: ComputedRef<GridMetrics>
  columns: GridColumns
  arrangement: ColumnArrangement
  filtering: GridFiltering
  sorting: GridSorting
  paging: GridPaging
  query: RowsInput['query']
  rows: Readonly<Ref<GridRows>>
  keyOf(row: object): Key | undefined
  /** Throws an error that names the feature when the grid has no `primaryKey`. */
  needKey(feature: string): void
}

/** The core, and where its rows are on the screen. */
export interface GridLayout extends GridCore {
  edits: GridEdits
  shown: ShownRows
  sections: GridSections
  viewport: GridViewport
  focus: CellFocus
  filterEditor: FilterEditor
}

export interface GridContext extends GridLayout {
  selection: GridSelection
  editor: GridEditor
  exporter: GridExport
}

export const gridKey: InjectionKey<GridContext> = /* @__PURE__ */ Symbol('grid')

export function useGridContext(): GridContext {
  return inject(gridKey)!
}
