import { onScopeDispose, shallowRef, watch, type Ref } from 'vue'
import { loadModule } from '../../query/load-module'
import type { Grid } from '../../grid-core/context'
import type { CellPlace } from '../../grid-core/layout/use-cell-focus'
import type { GridSelection } from '../selection/use-selection'

export interface CsvOptions {
  /** Downloads the file under this name. */
  fileName?: string
  /** A comma by default. With another, numbers have the decimal sign of the grid's locale. */
  separator?: string
  /** Starts the file with a byte-order mark, by which Excel knows UTF-8. True unless set. */
  bom?: boolean
  /** Writes numbers and dates as the grid shows them, and not as plain values. */
  formatted?: boolean
  signal?: AbortSignal
  onProgress?(written: number, total: number | undefined): void
}

export interface ExportMethods {
  /** The visible columns of every row that matches, in order, loading remote rows as it goes. */
  exportCsv(options?: CsvOptions): Promise<Blob>
}

export interface GridExport {
  /** The number of rows written, while an export runs. */
  written: Readonly<Ref<number | undefined>>
  cancel(): void
  /** Copies the selected rows or, outside them, the cell. */
  copy(place: CellPlace): Promise<void>
  methods: ExportMethods
}

export function useExport(grid: Grid, selection: GridSelection): GridExport {
  const written = shallowRef<number>()
  let running: AbortController | undefined
  const cancel = (): void => running?.abort()
  onScopeDispose(cancel)
  watch(grid.rows, cancel)
  const importWriter = () => import('./write-rows')
  const load = () => loadModule(importWriter)

  return {
    written,
    cancel,
    copy: async (place) => (await load()).copy(grid, selection, place),
    methods: {
      async exportCsv(options = {}) {
        cancel()
        const own = (running = new AbortController())
        written.value = 0
        try {
          return await (
            await load()
          ).writeCsv(grid, options, written, AbortSignal.any([own.signal, options.signal ?? own.signal]))
        } finally {
          if (running === own) written.value = undefined
        }
      },
    },
  }
}
