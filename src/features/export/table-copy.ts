import { h, onScopeDispose } from 'vue'
import { copyIcon } from '../../components/icon/tool-paths'
import ToolButton from '../../components/icon/ToolButton.vue'
import type { GridFeature } from '../../grid-core/feature'
import { shortcutLetter, used } from '../../grid-core/keys'
import { holdsData } from '../../grid-core/layout/use-sections'
import { pivotMessages } from '../../locale/en/pivot'
import { loadModule } from '../../query/load-module'
import { hasExportTools } from './export'
import type { ExportProps } from './types'

/** @category Export */
export interface TableCopyMethods {
  /** Puts the whole table on the clipboard, with its headers. */
  copyTable(): Promise<void>
}

/** For a grid in which nothing is selected: copies all of it, by a button or by Ctrl+C in a header. */
export const tableCopy: GridFeature<ExportProps> = {
  setup(grid, props) {
    const t = grid.translate(pivotMessages)
    const life = new AbortController()
    onScopeDispose(() => life.abort())
    const copyTable = async (): Promise<void> =>
      (await loadModule(() => import('./write-rows'))).copyAll(grid, life.signal)
    const attempt = (): unknown => grid.problems.attempt(copyTable)
    return {
      methods: { copyTable },
      parts: [
        {
          area: 'tools',
          isShown: () => hasExportTools(props),
          render: () => h(ToolButton, { icon: copyIcon, onClick: attempt }, () => t('pivotCopy')),
        },
      ],
      onKeydown: (event, place) => shortcutLetter(event) === 'c' && !holdsData(place) && used(attempt()),
    }
  },
}
