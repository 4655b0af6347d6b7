import { logEvent } from 'histoire/client'
import type { ColumnDefinition, Key, SortRule, WnGridProps } from 'vue-winnow'
import type { DataSource } from 'vue-winnow/sources'
import { pause, refuse } from '../demos/server'
import { choice, flag, json, length, model, presets, text } from './kinds'
import { displayDensity, filterStrategy, filterTree, locale, remotes, sortStrategy, timeZone } from './shared'
import { useControls, type ControlsFor } from './use-controls'

interface Sample<Row> {
  rows: Row[]
  columns: ColumnDefinition<Row>[]
  newRow: Partial<Row>
}

/** The controls that the grid and the tree grid have in common, for rows that have a `name` and a `diameter`. */
export function useGridControls<Row>({ rows, columns, newRow }: Sample<Row>) {
  type Props = WnGridProps<Row>
  const isGiant = (row: Row) => Number(row['diameter' as keyof Row]) > 40_000
  return {
    look: useControls<Props>({
      height: length(520),
      autoHeight: flag(),
      rowHeight: presets({ 'not set': undefined, auto: 'auto', '28': 28, '64': 64 }),
      rowClass: presets({
        'not set': undefined,
        'mark the giants': (row: Row) => ({ marked: isGiant(row) }),
      }),
      displayDensity: displayDensity(),
      locale: locale(),
      timeZone: timeZone(),
      isLoading: flag(),
      allowColumnChooser: flag(true),
      allowExport: choice(true, false, 'solar-system.csv'),
      exportFormats: presets({ both: ['csv', 'xlsx'], xlsx: ['xlsx'], 'not set': undefined }),
    }),
    filtering: useControls<Props>({
      allowFiltering: flag(true),
      filterMode: choice('quickFilter', 'excelStyleFilter'),
      uniqueColumnValuesStrategy: presets({
        'not set': undefined,
        'the first three rows’': async ({ field }: { field: string }) =>
          rows.slice(0, 3).map((row) => row[field as keyof Row]),
        fails: refuse,
      }),
      allowAdvancedFiltering: flag(true),
      allowSearch: flag(true),
      search: model(text('')),
      filteringLogic: choice(undefined, 'and', 'or'),
      filteringIgnoreAccents: flag(),
      filterStrategy: filterStrategy(),
      filterTree: filterTree(),
      advancedFilterTree: filterTree(),
      sortStrategy: sortStrategy(),
      sorting: model(json<SortRule[]>([], 'an array of objects')),
    }),
    editing: useControls<Props>({
      rowSelection: choice('multiple', 'single', 'none'),
      rowSelectable: presets({ 'not set': undefined, 'only the giants': isGiant }),
      selection: model(json<Key[]>([], 'an array of keys')),
      pinnedRows: model(json({ top: [], bottom: [] }, 'an object')),
      rowEditable: flag(),
      batchEditing: flag(),
      detectConflicts: flag(),
      allowAdding: flag(),
      newRow: presets({ 'not set': undefined, 'with values': () => ({ ...newRow }) }),
      allowDeleting: flag(),
      save: presets({
        'not set': undefined,
        'takes a second': (changes: unknown) => pause(1000).then(() => logEvent('save', { changes })),
        fails: refuse,
      }),
    }),
    content: useControls<Props>({
      primaryKey: choice('name', 'diameter'),
      data: model(json(rows, 'an array of objects')),
      columns: json(columns, 'an array of objects'),
      columnDefaults: json({ sortable: true, resizable: true, movable: true }, 'an object'),
    }),
  }
}

export const remoteRows = <Row>(source: DataSource<Row>, summaryValues: WnGridProps<Row>['summaryValues']) =>
  ({
    remote: presets(remotes(source)),
    selectAllMatching: flag(true),
    selectedMatching: model(json(null, 'an object or null')),
    summaryValues: json(summaryValues, 'an object'),
  }) satisfies ControlsFor<WnGridProps<Row>>
