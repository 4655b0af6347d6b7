import { computed, provide, shallowRef, type ShallowRef } from 'vue'
import { withGetters } from '../../composables/extended'
import { worksOnAnyTable } from '../../grid-core/child-feature'
import type { Grid } from '../../grid-core/context'
import { createGrid } from '../../grid-core/create-grid'
import type { Emit, FeatureProps, GridFeature } from '../../grid-core/feature'
import type { GridHost } from '../../grid-core/host'
import { groupFilter } from '../../query/aggregate/group-filter'
import { QueryError, quote } from '../../query/errors'
import { cloneJson } from '../../query/json'
import type { FilterGroup, Json, QueryOptions } from '../../query/types'
import { pivotKey } from './context'
import { pivotLabels, type PivotLabels } from './labels'
import { openTest, withOpen } from './model/open'
import { axes, TooManyGroups, type TableSpec } from './model/table'
import type { PivotAxis, PivotEmits, PivotMethods, PivotProps } from './types'
import { useSettings, type CheckedSettings } from './use-settings'
import { useTable, type TableState } from './use-table'

/** The rows that the drill-through dialog shows. */
export interface Drill {
  title: string
  filter: FilterGroup
}

/** What a pivot's table is drawn from. */
export interface PivotModel extends TableState {
  source: Grid
  props: FeatureProps<PivotProps>
  emit: Emit<PivotEmits>
  settings: CheckedSettings
  labels: PivotLabels
  methods: PivotMethods
  /** Whether a group is open in the store. The table follows when it is built. */
  wantsOpen(axis: PivotAxis, path: Json[]): boolean
  drill: ShallowRef<Drill | undefined>
}

/** The source draws no rows, so a pivot has none of these events. */
const aboutRows = /^(queryChange|dataPreLoad|update:(sorting|page|perPage))$/

/** As many levels as a pivot can have, so that a field which is added later is open too. */
const everyLevel = 16

export function cellFilter(
  { pivot, filter }: TableSpec,
  row: Json[],
  column: Json[],
  options: QueryOptions,
): FilterGroup {
  const own = [groupFilter(pivot.rows, row, options), groupFilter(pivot.columns, column, options)]
  return cloneJson({
    operator: 'and',
    operands: [...(filter ? [filter] : []), ...own.flatMap(({ operands }) => operands)],
  })
}

function checkedAxes(axis: PivotAxis | undefined): readonly PivotAxis[] {
  if (axis === undefined) return axes
  if (axes.includes(axis)) return [axis]
  throw new QueryError(`The axis must be "rows" or "columns", not ${quote(axis)}.`)
}

/** Makes the grid that holds a pivot's fields and filters, and builds the table from it. */
export function usePivotModel(host: GridHost): PivotModel {
  const props: FeatureProps<PivotProps> = host.props
  const emit = host.emit as unknown as Emit<PivotEmits>
  // The props come first, then the features, such as the address, and only then is anything asked for.
  let settings!: CheckedSettings
  const first: GridFeature = {
    setup: (grid) => ({ state: (settings = useSettings(grid, props, emit)).state }),
  }
  const emitOwn: GridHost['emit'] = (name, ...given) =>
    void (aboutRows.test(name) || host.emit(name, ...given))
  const source = createGrid({ ...host, emit: emitOwn, features: [first, ...host.features] }, () => undefined)
  const { store, open, options } = settings
  const state = useTable(source, props, settings)
  const labels = pivotLabels(source)

  const tests = computed(() => ({ rows: openTest(open.value.rows), columns: openTest(open.value.columns) }))
  const wantsOpen: PivotModel['wantsOpen'] = (axis, path) => tests.value[axis](path)
  const openTo = (depth: number) => (only?: PivotAxis) =>
    checkedAxes(only).forEach((axis) => store.setOpen(axis, { depth, except: [] }))
  const methods: PivotMethods = {
    toggle(given, path, isOpen) {
      const [axis] = checkedAxes(given)
      if (!Array.isArray(path) || !path.length)
        throw new QueryError(`The path of a group must be a list of keys, not ${quote(path)}.`)
      store.setOpen(axis, withOpen(open.value[axis], path, isOpen ?? !wantsOpen(axis, path)))
    },
    expandAll: openTo(everyLevel),
    collapseAll: openTo(0),
    cellFilter: (row, column) => cellFilter(state.spec.value, row, column, options.value),
  }
  Object.assign(host.exposed, methods)

  const failure = computed(() => {
    const error = state.failure.value
    return error instanceof TooManyGroups ? new RangeError(labels.tooMany(error, state.spec.value)) : error
  })
  const mayRetry = (): unknown => props.remote && !(state.failure.value instanceof TooManyGroups)
  source.problems.follow(
    () => failure.value,
    () => (mayRetry() ? state.retry : undefined),
  )
  source.problems.follow(() =>
    [...host.childFeatures].every(worksOnAnyTable)
      ? undefined
      : new Error('The children of WnPivotGrid can only be its columns and a WnCellRange.'),
  )
  // The footer's count of rows, `filteringDone` and the announcements follow the table.
  source.features.add({
    rowStep: (rows) =>
      withGetters(rows, {
        total: () => state.table.value?.rows.root.count,
        busy: () => state.busy.value,
        stale: () => state.stale.value,
      }),
  })

  provide(pivotKey, {
    source,
    // A second column on a field is only another way to show it.
    fields: computed(() =>
      source.columns.all.value.filter(({ hasValue, field, path = field }) => hasValue && path === field),
    ),
    pivot: settings.pivot,
    arrange: settings.arrange,
    ruleLabel: labels.rule,
    valueLabel: labels.value,
  })

  return { ...state, source, props, emit, settings, labels, methods, wantsOpen, drill: shallowRef() }
}
