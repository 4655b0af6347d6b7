import type { ColumnDefinition } from 'vue-winnow'
import { degrees, type Place } from '../../shell/data'

export const editableColumns: ColumnDefinition<Place>[] = [
  {
    field: 'name',
    header: 'Name',
    dataType: 'string',
    minWidth: 200,
    pinned: 'start',
    editable: true,
    validate: (name) => (name ? undefined : 'A place needs a name'),
  },
  { field: 'country', header: 'Country', dataType: 'string', minWidth: 180 },
  {
    field: 'population',
    header: 'Population',
    dataType: 'number',
    width: 190,
    editable: true,
    validate: (count) =>
      count === null || (Number.isInteger(count) && Number(count) >= 0)
        ? undefined
        : 'Enter a whole number, from 0',
  },
  { field: 'capital', header: 'Capital', dataType: 'boolean', width: 130, editable: true },
  { field: 'latitude', header: 'Latitude', dataType: 'number', format: degrees, width: 140 },
  { field: 'longitude', header: 'Longitude', dataType: 'number', format: degrees, width: 140 },
]

/** What both of the page's grids have. */
export const gridProps = {
  primaryKey: 'id',
  columnDefaults: { sortable: true, resizable: true, movable: true },
  rowSelection: 'multiple',
  filterMode: 'excelStyleFilter',
  allowFiltering: true,
  allowSearch: true,
  allowAdding: true,
  allowDeleting: true,
  allowColumnChooser: true,
  allowExport: 'places.csv',
} as const
