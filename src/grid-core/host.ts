import type { Component, InjectionKey, Ref, ShallowRef, Slots } from 'vue'
import type { ColumnDefinition } from './columns/column-types'
import type { GridContext } from './context'
import type { WnGridEmits } from './events'
import type { WnGridProps } from './props'
import type { GridRows, RowsInput } from '../composables/row-source'
import type { StatePart } from './saved-state/use-saved-state'

export type GridProps = Readonly<WnGridProps<object>>

export type GridEmit = <Name extends keyof WnGridEmits<object>>(
  name: Name,
  ...args: WnGridEmits<object>[Name]
) => void

/** A `WnColumn`, as it makes itself known to its grid. */
export interface DeclaredColumn {
  definition: Readonly<ColumnDefinition<object>>
  slots: Readonly<Ref<Slots>>
}

/** What makes a grid a flat one or a tree. */
export interface GridKind {
  role: 'grid' | 'treegrid'
  /** Called in a scope of its own, and again whenever a value of `rowsDependOn` changes. */
  useRows(input: RowsInput): GridRows
  rowsDependOn(): unknown[]
  /** The rows load by page, with or without a paginator. */
  alwaysPaged?(): boolean
  /** The rows to tell columns and types from, when `data` does not show them all. */
  sample?(): readonly object[] | undefined
  /** Drawn before the text of a body row's first cell, with that row's `index` as a prop. */
  cellLead?: Component
  /** Drawn in the toolbar, after the button that adds a row. */
  addTool?: Component
  /** What this kind adds to `getState()` and to the component's methods. Called once, in the grid's setup. */
  extend?(grid: GridContext): { state?: StatePart; methods?: object }
}

/** The public component, as the shared parts of a grid see it. */
export interface GridHost extends GridKind {
  props: GridProps
  emit: GridEmit
  slots: Readonly<Ref<Slots>>
  declared: ShallowRef<DeclaredColumn[]>
  /** What the component exposes. It is filled once the columns are set up, before anyone can hold a ref to it. */
  exposed: object
}

export interface ColumnRegistry {
  /** `marker` tells the column's place among its siblings. Returns the function that takes the column out again. */
  add(column: DeclaredColumn, marker: () => Node | null | undefined): () => void
}

export const columnRegistryKey: InjectionKey<ColumnRegistry> = /* @__PURE__ */ Symbol('columns')
