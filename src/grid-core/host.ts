import type { Component, ComponentInternalInstance, InjectionKey, Ref, ShallowRef, Slots, VNode } from 'vue'
import type { RowSource, RowsInput } from '../composables/row-source'
import type { ColumnDefinition, ColumnGroup, DisplayColumn } from './columns/column-types'
import type { GridColumns } from './columns/use-columns'
import type { CoreEmits } from './events'
import type { AnyFeature, Emit } from './feature'
import type { CoreProps } from './props'

export type GridProps = Readonly<CoreProps<object>>
export type GridEmit = Emit<CoreEmits<object>>

/** A `WnColumn`, as it makes itself known to its grid. */
export interface DeclaredColumn {
  definition: Readonly<ColumnDefinition<object> | DisplayColumn<object>>
  groups?: readonly ColumnGroup[]
  slots: Readonly<Ref<Slots>>
}

/** Where a grid's rows come from, which is the first step of the row pipeline. */
export interface RowKind {
  role: 'grid' | 'treegrid'
  /** Called in a scope of its own, and again whenever a value of `rowsDependOn` changes. */
  useRows(input: RowsInput<GridProps>): RowSource
  rowsDependOn(): unknown[]
  /** The rows load by page, with or without a paginator. */
  alwaysPaged?(): boolean
  /** The rows to tell columns and types from, when `data` does not show them all. */
  sample?(): readonly object[] | undefined
}

/** A child component's source of rows. The grid knows of it before its first rows are asked for, on a server too. */
export interface ChildRows {
  /** As a `RowKind`'s. Undefined leaves the rows to the grid. */
  useRows(input: RowsInput<GridProps>, columns: GridColumns, host: GridHost): RowSource | undefined
  /** Undefined for as long as `useRows` gives nothing. */
  rowsDependOn(): unknown
}

/** The public component, as the shared parts of a grid see it. */
export interface GridHost extends RowKind {
  props: GridProps
  emit: GridEmit
  /** Its `vnode` tells which events the app listens for. */
  instance: ComponentInternalInstance | null
  slots: Readonly<Ref<Slots>>
  features: readonly AnyFeature[]
  /** Takes the place of `GridFrame`, and gets its props. */
  frame?: Component
  declared: ShallowRef<DeclaredColumn[]>
  /** Each renders the scope in which a child component's feature runs. */
  childFeatures: Set<() => VNode>
  childRows: ShallowRef<ChildRows | undefined>
  /** Saved state that no feature has taken. A child component may come after its state, as under a `v-if`. */
  unclaimedState: Record<string, unknown>
  /** What the component exposes. It is filled once the columns are set up, before anyone can hold a ref to it. */
  exposed: object
}

export interface ChildRegistry {
  /** `marker` tells the column's place among its siblings. Returns the function that takes the column out again. */
  addColumn(column: DeclaredColumn, marker: () => Node | null | undefined): () => void
  addFeature(renderScope: () => VNode): () => void
  childRows: GridHost['childRows']
}

export const childRegistryKey: InjectionKey<ChildRegistry | undefined> = /* @__PURE__ */ Symbol()
