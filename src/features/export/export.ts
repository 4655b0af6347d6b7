import { onScopeDispose, shallowRef, watch } from 'vue'
import { windowOf } from '../../composables/dom'
import type { GridFeature } from '../../grid-core/feature'
import { shortcutLetter, used } from '../../grid-core/keys'
import { onDemandPart } from '../../grid-core/parts'
import { loadModule } from '../../query/load-module'
import type { ExportMethods, ExportProps } from './types'

const importWriter = () => import('./write-rows')

/** Downloads the rows as CSV, and copies them to the clipboard. */
export const csvExport: GridFeature<ExportProps> = {
  setup(grid, props) {
    /** The number of rows written, while an export runs. */
    const written = shallowRef<number>()
    let running: AbortController | undefined
    const cancel = (): void => running?.abort()
    onScopeDispose(cancel)
    watch(grid.source, cancel)

    const exportCsv: ExportMethods['exportCsv'] = async (options = {}) => {
      cancel()
      const own = (running = new AbortController())
      written.value = 0
      try {
        return await (await loadModule(importWriter)).writeCsv(grid, options, written, own.signal)
      } finally {
        if (running === own) written.value = undefined
      }
    }

    return {
      methods: { exportCsv },
      parts: [
        onDemandPart(
          'tools',
          () => import('./ExportButton.vue'),
          () => props.allowExport,
          () => ({ written: written.value, onCancel: cancel }),
        ),
      ],
      onKeydown: (event, place) =>
        shortcutLetter(event) === 'c' &&
        !windowOf(event.target as Node)
          .getSelection()
          ?.toString() &&
        used(grid.problems.attempt(async () => (await loadModule(importWriter)).copyAt(grid, place))),
    }
  },
}
