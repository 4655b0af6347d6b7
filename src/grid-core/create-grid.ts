import { provide } from 'vue'
import { withDigits } from '../query/keys'
import { useChunkStore, type VirtualState } from '../stores/chunk'
import type { ScrollToItemOptions } from '../composables/use-virtual-axis'
import type { ColumnMethods } from './columns/use-column-arrangement'
import { gridKey, type GridContext } from './context'
import { useEditor, type EditorKit, type EditorMethods } from '../features/editing/use-editor'
import type { EditMethods } from '../features/editing/use-edits'
import { useExport, type ExportMethods } from '../features/export/use-export'
import type { FilterMethods } from './filtering/filter-methods'
import type { GridHost } from './host'
import { useLayout } from './layout/use-layout'
import type { PinMethods } from './layout/use-shown-rows'
import { publishGrid } from '../features/advanced-filter/live-grids'
import { reportLoadFailures } from './report-load-failures'
import { useSavedState, type GridState, type StateMethods } from './saved-state/use-saved-state'
import { useSelection, type SelectionMethods } from '../features/selection/use-selection'
import { useCore } from './use-core'
import { useNotifications } from './use-notifications'
import type { PaginatorHint } from './use-paging'
import type { SortMethods } from './use-sorting'

/** What a template ref to a grid offers. */
export interface WnGridMethods<Row = object, State = GridState>
  extends
    FilterMethods,
    SortMethods,
    ColumnMethods,
    PinMethods,
    SelectionMethods,
    EditMethods<Row>,
    EditorMethods,
    ExportMethods,
    StateMethods<State> {
  /** Scrolls to a row, by its position on the page. */
  scrollTo(index: number, options?: ScrollToItemOptions): void
  /** Runs the query again: after changing rows inside a `shallowRef`, or to load remote rows anew. */
  refresh(): void
  /** The range of rows that is drawn. */
  readonly virtualizationState: VirtualState
}

/** Puts a grid's features together, and provides them to its parts. */
export function createGrid(
  host: GridHost,
  paginator: () => PaginatorHint | undefined,
  loadEditorKit: () => Promise<{ default: EditorKit }>,
): GridContext {
  const { core, range } = useCore(host, paginator)
  const layout = useLayout({ ...core, problems: reportLoadFailures(core.problems) }, range)
  const selection = useSelection(layout)
  const grid: GridContext = {
    ...layout,
    selection,
    editor: useEditor(layout, selection, loadEditorKit),
    exporter: useExport(layout, selection),
  }
  useNotifications(layout)
  publishGrid(core)
  provide(gridKey, grid)

  const chunk = core.stores.open(useChunkStore)
  const extension = host.extend?.(grid)
  const { getState, setState } = useSavedState(core, extension?.state)
  const methods: WnGridMethods = {
    ...grid.filtering.methods,
    ...grid.sorting.methods,
    ...grid.arrangement.methods,
    ...grid.shown.methods,
    ...grid.selection.methods,
    ...grid.edits.methods,
    ...grid.editor.methods,
    ...grid.exporter.methods,
    getState,
    setState: (state) => setState(withDigits(state)),
    ...extension?.methods,
    scrollTo: grid.viewport.rowAxis.scrollTo,
    refresh: () => grid.rows.value.refresh(),
    get virtualizationState() {
      return { startIndex: chunk.startIndex, chunkSize: chunk.chunkSize }
    },
  }
  Object.defineProperties(host.exposed, Object.getOwnPropertyDescriptors(methods))
  return grid
}
