// The contract between the grid's core and its features. The core draws rows and moves the focus, and asks its
// features for all the rest through the extension points below.
import type { VNode, VNodeChild } from 'vue'
import type { PendingRow } from '../composables/row-source'
import type { Point } from '../composables/use-pointer-drag'
import type { Key, QueryColumn } from '../query/types'
import type { SelectionStore } from '../stores/selection'
import type { CellWriter } from './cell-writer'
import type { GridColumn } from './columns/column-types'
import type { HeaderSpan } from './columns/header-span'
import type { Grid } from './context'
import type { CellPlace } from './layout/use-cell-focus'
import type { RowPlace } from './layout/use-sections'
import type { CoreProps } from './props'
import type { GridRows } from './rows/pipeline'
import type { StatePart } from './saved-state/use-saved-state'

export type Emit<Emits> = <Name extends keyof Emits>(
  name: Name,
  ...args: Extract<Emits[Name], unknown[]>
) => void

/** The grid's props, as a feature that adds `Props` to them sees them. */
export type FeatureProps<Props> = Readonly<CoreProps<object> & Props>

export interface GridFeature<Props = object, Emits = object> {
  /** Runs once, as part of a component's setup, so it may use `inject`, `watch` and lifecycle hooks. */
  setup(grid: Grid, props: FeatureProps<Props>, emit: Emit<Emits>): Contributions
  /** A child component's feature that works on any table of cells, also on one whose rows are not the data's. */
  worksOnAnyTable?: boolean
}

export type AnyFeature = { setup(grid: Grid, props: never, emit: never): Contributions }

export type Attributes = Record<string, unknown>

export interface KeyedRow {
  key: Key
  row: object
}

export type KeyNow = (key: Key) => Key | never[]

/** A row of data that is being drawn. */
export interface DrawnRow extends RowPlace {
  key: Key | undefined
  /** Undefined while it is being loaded or sorted. */
  row: object | undefined
}

export interface RowDecoration {
  attributes?: Attributes
  cellAttributes?(column: GridColumn): Attributes | undefined
  /**
   * Takes the place of a cell's content. `row` has been through `presentRow`. In a cell that is marked `data-editing`,
   * the content gets the focus and the clicks.
   */
  cellContent?(column: GridColumn, row: object): VNode | undefined
  /** Stands before the content of the row's first cell of data. */
  lead?: VNode
}

/** A narrow column of controls before the columns of data. */
export interface ServiceColumn {
  /** The `data-type` of its cells. */
  name: string
  width: number
  isShown(): boolean
  header(): VNodeChild
  cell(row: DrawnRow): VNodeChild
  /** A click, Enter or Space in its header or in one of its cells. */
  activate(place: RowPlace, event: MouseEvent | KeyboardEvent): void
}

/** Rows that are not data: above or under the header, or at the very bottom. */
export interface Band {
  /** The `data-section` of its rows. */
  section: string
  side: 'head' | 'foot'
  aboveHeader?: boolean
  /**
   * One unless given. A cell over several columns lists the `aria-colindex` of each drawn one in `data-covers`, so that
   * the focus finds it from any of them.
   */
  rowCount?(): number
  /** Of all its rows, in pixels, and 0 while the band is not shown. */
  height(): number
  render(): VNodeChild
}

/**
 * `toolbar` is the start of the toolbar, and `tools` its group of buttons. `above` follows the toolbar, `overlay` lies
 * over the table, `below` is between the table and the footer, `status` is beside the count of rows, and `footer` is
 * between that count and the paginator.
 */
export type Area = 'toolbar' | 'tools' | 'above' | 'overlay' | 'below' | 'status' | 'footer' | 'popups'

export interface Part {
  area: Area
  isShown(): unknown
  render(): VNodeChild
}

/** The rows that a command such as Copy or Delete applies to, in place of the one with the focus. */
export interface ChosenRows {
  isAny(): boolean
  has(key: Key | undefined, row: object): boolean
  /** All of them, also those that the filter hides. */
  keys(): Promise<Key[]>
  /** Those that match the filter, in the grid's order. */
  rows(): Promise<KeyedRow[]>
}

/** The selection, for a checkbox that stands for many rows. */
export interface RowTicks {
  mode(): 'none' | 'single' | 'multiple'
  store: SelectionStore
  stateOf(key: Key | undefined, row: object): boolean | 'mixed'
  isSelectable(key: Key | undefined, row: object): boolean
  change(keys: readonly Key[], selected: boolean, event: Event | null): void
  /** Whether the app takes a selection that is a filter. */
  selectsMatching(): boolean
  /** Replaces the selection, if the app lets it. */
  propose(keys: Set<Key>, matching: SelectionStore['matching'], event: Event | null): void
}

/** One figure under a column. */
export interface Total {
  label: string
  /** Undefined while it is not known. */
  text: string | undefined
  /** The figure itself, and the type and format that `text` has. */
  value: unknown
  column: QueryColumn
}

export type TotalsOf = (column: GridColumn) => Total[]

/** A row or the header of a group, among rows that have levels. */
export interface OutlineLine {
  /** 0 at the top. */
  depth: number
  /** The lines under it are not shown. */
  isClosed?: boolean
  row?: object
  /** The row's cells add up those of other rows. */
  isTotal?: boolean
  group?: { text: string; totalsOf: TotalsOf }
}

/** The header of a group, on paper. */
export interface PrintedGroup {
  depth: number
  text: string
  totalsOf: TotalsOf
}

/** The cell that a menu is opened on. In a header or a band there is no row. */
export interface MenuTarget extends Partial<KeyedRow> {
  place: CellPlace
  /** Undefined in a service column. */
  column: GridColumn | undefined
}

export interface MenuAction {
  /** Stays the same in every language, so that an app can find the item by it. */
  id: string
  label: string
  /** SVG path data on a 16 × 16 grid. */
  icon?: string
  /** The keys that do the same, as `aria-keyshortcuts` spells them. */
  shortcut?: string
  disabled?: boolean
  /** It destroys something, and is shown in the danger colour. */
  danger?: boolean
  run(): unknown
}

/**
 * Gives the `menuItems` of a feature that every grid has. It stands apart from the feature, in `grids/menus.ts`, so that
 * a grid with no context menu ships none of it. It runs in a setup, as the feature does.
 */
export type FeatureMenu<Props = object> = (
  grid: Grid,
  props: FeatureProps<Props>,
) => NonNullable<Contributions['menuItems']>

/** Returns something truthy when it has used the event, which then goes to no later handler. */
export type CellHandler<Type extends Event> = (event: Type, place: CellPlace) => unknown

/**
 * What a feature adds to a grid. Functions are reactive: they are called again when what they read changes.
 *
 * Contributions of one kind apply in the order of the grid's list of features, followed by child components. An event
 * goes to a service column first, then to the features in that order, and last to the core.
 */
export interface Contributions {
  /** Added to what a template ref to the grid offers. */
  methods?: object
  /** A slice of the saved state. */
  state?: StatePart

  /** A step in the row pipeline, which gets the rows of the step before. */
  rowStep?(rows: GridRows): GridRows
  /** Rows that stay in view above or below the body. */
  fixedRows?(side: 'top' | 'bottom'): KeyedRow[]
  /** The rows that wait to be added, changed or deleted. */
  pendingRows?(): readonly PendingRow[]
  /** The object whose values are shown for a row. */
  presentRow?(key: Key | undefined, row: object): object
  chosenRows?: ChosenRows
  rowTicks?: RowTicks
  /** Copies selected cells, in place of the cell or the rows at that place. Undefined leaves it to those. */
  copyCells?(place: CellPlace, withHeaders: boolean): Promise<unknown> | undefined
  /** Loads the code that changes many cells at once. The function that it gives runs in an effect scope. */
  cellWriter?(): Promise<() => CellWriter>

  serviceColumn?: ServiceColumn
  band?: Band
  parts?: Part[]
  /**
   * The feature's items in the context menu. A promise, so that their code and messages load on demand. It is also asked
   * when the pointer or the focus comes to a cell, so it must be cheap and change nothing.
   */
  menuItems?(target: MenuTarget): Promise<MenuAction[]>
  /** The feature's items in the menu of a column's header. */
  columnItems?(column: GridColumn): MenuAction[]
  /** Whether a dragged header is over a place of the feature's, where dropping it does not move its column. */
  takesHeaderAt?(point: Point): boolean
  /** Asks for the count of rows in the footer. */
  wantsRowCount?(): unknown
  gridAttributes?(): Attributes
  headerAttributes?(column: GridColumn): Attributes | undefined
  /** Follows a header's text. */
  headerContent?(column: GridColumn): VNodeChild
  /** The header that a cell of the feature's band is. Others then resize, move, pin and hide its columns by it. */
  spanAt?(place: CellPlace): HeaderSpan | undefined
  /** As `headerAttributes` and `headerContent`, for a header over several columns. */
  spanAttributes?(span: HeaderSpan): Attributes | undefined
  spanContent?(span: HeaderSpan): VNodeChild
  decorateRow?(row: DrawnRow): RowDecoration | undefined
  /** One element under a row of the body. It is measured, and the row grows by its height. */
  belowRow?(row: DrawnRow): VNode | undefined
  /** Draws a position of the body that is one of the rows' `groups`, and places it. `key` is for the node. */
  groupRow?(index: number, key: string | number): VNode | undefined
  printedGroup?(index: number): PrintedGroup | undefined
  /** The figures that stand under a column on paper, where bands are not drawn. */
  printedTotals?: TotalsOf
  /** The same figures for a file, which can wait until they are known. */
  totals?(signal: AbortSignal): Promise<TotalsOf | undefined>
  /** For a file: the lines of all pages in order, closed ones too, in batches. Undefined while the rows are flat. */
  outline?(signal: AbortSignal): AsyncIterable<OutlineLine[]> | undefined
  /** For CSV and the clipboard: other columns than the visible ones, under any number of lines of headers. */
  sheet?(): { columns: GridColumn[]; headers: string[][] }

  onKeydown?: CellHandler<KeyboardEvent>
  onClick?: CellHandler<MouseEvent>
  onDblclick?: CellHandler<MouseEvent>
  onMousedown?: CellHandler<MouseEvent>
  onPointerdown?: CellHandler<PointerEvent>
  /** A handler that uses this event keeps the cell from becoming the active one. */
  onFocusin?: CellHandler<FocusEvent>
  onFocusout?(event: FocusEvent): void
  /** False keeps a key from moving the focus to another row. */
  canLeaveRow?(): boolean
  /** A key is moving the focus to another row. */
  onLeaveRow?(from: CellPlace, to: CellPlace, event: KeyboardEvent): void
  /**
   * Rows have got other keys or are gone for good, and their old keys may come to mean others. `keyNow` is for
   * `flatMap`, and gives no key for a row that is gone.
   */
  onKeysChanged?(keyNow: KeyNow): void
  /** Children have arrived for a row that stands for all its descendants. */
  onChildrenLoaded?(parent: Key, keys: readonly Key[]): void
}
