import { toAreas } from '../shell/areas'
import type { Flight } from '../shell/data'
import { readPlaces, readVegaFile } from './datasets'

/** Each database has its own names for these. A `timestamp` is in UTC. */
export type ColumnType = 'integer' | 'double' | 'boolean' | 'text' | 'timestamp'

export interface Table {
  /** The columns after `id`, which is an integer and the key. */
  columns: [name: string, type: ColumnType, constraint?: string][]
  /** The key of the first row that a user adds. */
  nextId: number
  indexed: string[]
  read(): object[]
}

const population: Table['columns'][number] = ['population', 'integer', 'CHECK (population >= 0)']

export const tables = {
  places: {
    columns: [
      ['name', 'text', 'NOT NULL'],
      ['country', 'text'],
      ['region', 'text'],
      population,
      ['capital', 'boolean'],
      ['latitude', 'double'],
      ['longitude', 'double'],
    ],
    nextId: 20_000_000,
    indexed: ['name', 'population'],
    read: readPlaces,
  },
  areas: {
    columns: [
      ['parent', 'integer'],
      ['name', 'text', 'NOT NULL'],
      ['kind', 'text', "DEFAULT 'Place'"],
      population,
    ],
    nextId: 20_000_000,
    indexed: ['parent'],
    read: () => toAreas(readPlaces()),
  },
  flare: {
    columns: [
      ['parent', 'integer'],
      ['name', 'text', 'NOT NULL'],
      ['size', 'integer'],
    ],
    nextId: 1000,
    indexed: ['parent'],
    read: () => JSON.parse(readVegaFile('flare.json')) as object[],
  },
  flights: {
    columns: [
      ['date', 'timestamp', 'NOT NULL'],
      ['delay', 'integer', 'NOT NULL'],
      ['distance', 'integer', 'NOT NULL'],
      ['origin', 'text', 'NOT NULL'],
      ['destination', 'text', 'NOT NULL'],
    ],
    nextId: 20_001,
    indexed: ['date'],
    read: () =>
      (JSON.parse(readVegaFile('flights-20k.json')) as Flight[]).map((flight, i) => ({
        ...flight,
        id: i + 1,
        date: `${flight.date.replaceAll('/', '-')}:00`,
      })),
  },
} satisfies Record<string, Table>

export type TableName = keyof typeof tables
