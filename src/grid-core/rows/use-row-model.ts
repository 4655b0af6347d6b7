import { effectScope, onScopeDispose, watch, type EffectScope, type ShallowRef } from 'vue'
import type { GridHost } from '../host'
import type { GridRows, RowsInput } from '../../composables/row-source'

/** Holds the row model that suits the props, and swaps it when the grid goes, say, from an array to a server. */
export function useRowModel(host: GridHost, input: RowsInput, rows: ShallowRef<GridRows | undefined>): void {
  let scope: EffectScope | undefined
  function create(): void {
    scope?.stop()
    scope = effectScope(true)
    rows.value = scope.run(() => host.useRows(input))
  }
  create()
  watch(host.rowsDependOn, (now, before) => now.some((value, i) => value !== before[i]) && create())
  onScopeDispose(() => scope?.stop())
}
