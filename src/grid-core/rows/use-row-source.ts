import { effectScope, onScopeDispose, watch, type EffectScope, type ShallowRef } from 'vue'
import type { RowSource, RowsInput } from '../../composables/row-source'
import type { GridColumns } from '../columns/use-columns'
import type { GridHost, GridProps } from '../host'

/** Holds the source of rows that suits the props, and swaps it when the grid goes, say, from an array to a server. */
export function useRowSource(
  host: GridHost,
  input: RowsInput<GridProps>,
  rows: ShallowRef<RowSource | undefined>,
  columns: GridColumns,
): void {
  let scope: EffectScope | undefined
  function create(): void {
    scope?.stop()
    scope = effectScope(true)
    rows.value = scope.run(() => host.childRows.value?.useRows(input, columns, host) ?? host.useRows(input))
  }
  create()
  watch(
    () => [...host.rowsDependOn(), host.childRows.value?.rowsDependOn()],
    (now, before) => now.some((value, i) => value !== before[i]) && create(),
  )
  onScopeDispose(() => scope?.stop())
}
