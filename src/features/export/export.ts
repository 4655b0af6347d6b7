import { onScopeDispose, shallowRef, watch } from 'vue'
import { windowOf } from '../../composables/dom'
import type { GridFeature } from '../../grid-core/feature'
import { shortcutLetter, used } from '../../grid-core/keys'
import { onDemandPart } from '../../grid-core/parts'
import { loadModule } from '../../query/load-module'
import type { ExportFormat, ExportProps } from './types'

export const hasExportTools = (props: ExportProps): unknown =>
  props.allowExport || props.exportFormats?.length

/** Downloads the rows as CSV or xlsx, and copies them to the clipboard. */
export const csvExport: GridFeature<ExportProps> = {
  setup(grid, props) {
    /** The number of rows written, while an export runs. */
    const written = shallowRef<number>()
    let running: AbortController | undefined
    const cancel = (): void => running?.abort()
    onScopeDispose(cancel)
    watch(grid.source, cancel)

    async function exportAs(format: ExportFormat, options = {}): Promise<Blob> {
      cancel()
      const own = (running = new AbortController())
      written.value = 0
      try {
        const { runExport } = await loadModule(() => import('./export-job'))
        return await runExport(grid, format, options, written, own.signal)
      } finally {
        if (running === own) written.value = undefined
      }
    }

    return {
      methods: { exportCsv: exportAs.bind(null, 'csv'), exportXlsx: exportAs.bind(null, 'xlsx') },
      parts: [
        onDemandPart(
          'tools',
          () => import('./ExportButton.vue'),
          () => hasExportTools(props),
          () => ({ written: written.value, onCancel: cancel }),
        ),
      ],
      onKeydown: (event, place) =>
        shortcutLetter(event) === 'c' &&
        !windowOf(event.target as Node)
          .getSelection()
          ?.toString() &&
        used(
          grid.problems.attempt(async () =>
            (await loadModule(() => import('./write-rows'))).copyAt(grid, place),
          ),
        ),
    }
  },
}
