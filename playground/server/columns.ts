// The server and the pages share these, so this file imports nothing but types.
import type { SqlOptions } from 'vue-winnow/sources'

/** Served at `/api/places`, with saving. */
export const placesTable = {
  dialect: 'postgres',
  table: 'places',
  primaryKey: 'id',
  columns: [
    { field: 'id', dataType: 'number' },
    { field: 'name', dataType: 'string', editable: true, notBlank: true },
    { field: 'country', dataType: 'string' },
    { field: 'region', dataType: 'string' },
    { field: 'population', dataType: 'number', editable: true },
    { field: 'capital', dataType: 'boolean', editable: true },
    { field: 'latitude', dataType: 'number' },
    { field: 'longitude', dataType: 'number' },
  ],
} satisfies SqlOptions

/** Served at `/api/areas`, with saving: countries, their regions and their places. */
export const areasTable = {
  dialect: 'postgres',
  table: 'areas',
  primaryKey: 'id',
  foreignKey: 'parent',
  columns: [
    { field: 'id', dataType: 'number' },
    { field: 'parent', dataType: 'number', editable: true },
    { field: 'name', dataType: 'string', editable: true, notBlank: true },
    { field: 'kind', dataType: 'string' },
    { field: 'population', dataType: 'number', editable: true },
  ],
} satisfies SqlOptions

/** Served at `/api/flare`: the rows of `flare.json`, with saving. */
export const flareTable = {
  dialect: 'postgres',
  table: 'flare',
  primaryKey: 'id',
  foreignKey: 'parent',
  columns: [
    { field: 'id', dataType: 'number' },
    { field: 'parent', dataType: 'number', editable: true },
    { field: 'name', dataType: 'string', editable: true, notBlank: true },
    { field: 'size', dataType: 'number', editable: true },
  ],
} satisfies SqlOptions

/** Served at `/api/flights`. The file's times name no zone, and are taken for UTC. */
export const flightsTable = {
  dialect: 'postgres',
  table: 'flights',
  primaryKey: 'id',
  timeZone: 'UTC',
  columns: [
    { field: 'id', dataType: 'number' },
    { field: 'date', dataType: 'dateTime', notBlank: true },
    { field: 'delay', dataType: 'number', notBlank: true },
    { field: 'distance', dataType: 'number', notBlank: true },
    { field: 'origin', dataType: 'string', notBlank: true },
    { field: 'destination', dataType: 'string', notBlank: true },
  ],
} satisfies SqlOptions
