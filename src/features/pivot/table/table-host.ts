import { computed, h, nextTick, shallowRef, type Slots, type VNodeChild } from 'vue'
import { withGetters } from '../../../composables/extended'
import { worksOnAnyTable } from '../../../grid-core/child-feature'
import type { Area, AnyFeature, GridFeature, Part } from '../../../grid-core/feature'
import type { GridHost } from '../../../grid-core/host'
import { clearFilters } from '../../../grid-core/view/clear-filters'
import { GridParts, hasParts } from '../../../grid-core/view/GridParts'
import GridNotices from '../../../grid-core/view/GridNotices.vue'
import { sameJson } from '../../../query/json'
import type { SortRule } from '../../../query/types'
import type { PivotSortRule } from '../types'
import type { PivotModel } from '../use-model'
import { decorations } from './decorate'
import { gestures } from './gestures'
import InGrid from './InGrid.vue'
import OpenButtons from './OpenButtons.vue'
import { sheetParts } from './sheet'
import { labelField, useTableColumns, type TableColumns } from './use-columns'
import { totalRows, useTableRows } from './use-rows'

/** What makes a grid the table of a pivot. Its frame also shows the toolbar, the areas and the notices of the source. */
function tableFeature(model: PivotModel, columns: TableColumns): GridFeature {
  const { source } = model
  const inSource = (...content: VNodeChild[]): VNodeChild => h(InGrid, { grid: source }, () => content)
  const partsOfSource = (area: Area): Part => ({
    area,
    isShown: () => hasParts(source, area),
    render: () => inSource(h(GridParts, { area })),
  })
  const isNested = (): boolean => {
    const { rows, columns } = model.settings.pivot.value
    return rows.length > 1 || columns.length > 1
  }
  const hasToolbar = (): unknown => hasParts(source, 'toolbar') || hasParts(source, 'tools')
  return {
    setup(grid) {
      // The source's buttons hand the focus back to the grid, and the user knows of only one.
      Object.assign(source.focus, grid.focus)
      for (const part of [decorations(model, grid), gestures(model, grid, columns), sheetParts(model, grid)])
        grid.features.add(part)
      return {
        fixedRows: (side) => (side === 'bottom' ? totalRows(model).map((row) => ({ key: row.id, row })) : []),
        parts: [
          partsOfSource('toolbar'),
          {
            area: 'tools',
            isShown: () => isNested() && hasToolbar(),
            render: () => h(OpenButtons, { model }),
          },
          partsOfSource('tools'),
          partsOfSource('above'),
          { area: 'above', isShown: () => true, render: () => inSource(h(GridNotices)) },
        ],
      }
    },
  }
}

/** Offers the methods of the table's features, such as `exportCsv`, on the pivot grid. They wait for the table. */
function sharingMethods({ source, settled }: PivotModel): GridFeature {
  return {
    setup({ features }) {
      for (const [name, method] of features.all('methods').flatMap(Object.entries)) {
        const call = async (...given: unknown[]) => (await settled(), await nextTick(), method(...given))
        Object.assign(source.host.exposed, { [name]: call })
      }
      return {}
    },
  }
}

/** The table is a grid of its own, whose columns and rows come from the model. */
export function useTableHost(model: PivotModel, features: readonly AnyFeature[]): GridHost {
  const { source, settings, labels } = model
  const given = model.props as PivotModel['props'] & Record<string, unknown>
  const columns = useTableColumns(model)
  const figures = () => columns.layout.value?.figures ?? []

  function toGridRule({ column, value, direction }: PivotSortRule): SortRule | [] {
    if (!columns.layout.value) return []
    const field = column
      ? figures().find(
          (one) => sameJson(one.path, column) && (value ? sameJson(one.value, value) : !one.index),
        )?.field
      : labelField
    return field ? { field, direction } : []
  }
  function toPivotRule({ field, direction }: SortRule): PivotSortRule | [] {
    const figure = figures().find((one) => one.field === field)
    return figure
      ? { column: figure.path, value: figure.value, direction }
      : field === labelField
        ? { direction }
        : []
  }
  const sorting = computed(() => settings.sorting.value.flatMap(toGridRule))

  const own = { primaryKey: 'id', columns: [], storeId: given.storeId && `${given.storeId}:table` }
  const shared = [
    'locale',
    'timeZone',
    'height',
    'autoHeight',
    'rowHeight',
    'displayDensity',
    'allowExport',
    'exportFormats',
  ]
  const props = withGetters(own, {
    ...Object.fromEntries(shared.map((name) => [name, () => given[name]])),
    sorting: () => sorting.value,
  })

  function emit(name: string, payload: unknown): void {
    if (name === 'update:sorting') settings.store.setSorting((payload as SortRule[]).flatMap(toPivotRule))
    else if (name === 'error') source.host.emit(name, payload as Error)
  }

  function emptyText(): VNodeChild {
    if (model.failure.value) return h('span')
    const { empty, 'no-match': noMatch } = source.host.slots.value
    const { pivot, filter } = model.spec.value
    if (!Object.values(pivot).flat().length && source.columns.all.value.length)
      return h('span', labels.t('pivotEmpty'))
    if (!filter) return empty?.() ?? h('span', source.t('gridEmpty'))
    return noMatch?.({ clear: () => clearFilters(source) }) ?? h('span', source.t('gridNoMatch'))
  }

  return {
    role: 'treegrid',
    useRows: (input) => useTableRows(model, input),
    rowsDependOn: () => [],
    props,
    emit: emit as GridHost['emit'],
    instance: null,
    slots: computed(() => ({ toolbar: source.host.slots.value.toolbar, empty: emptyText }) as Slots),
    features: [tableFeature(model, columns), ...features, sharingMethods(model)],
    declared: columns.declared,
    get childFeatures() {
      return new Set([...source.host.childFeatures].filter(worksOnAnyTable))
    },
    childRows: shallowRef(),
    unclaimedState: {},
    exposed: {},
  }
}
