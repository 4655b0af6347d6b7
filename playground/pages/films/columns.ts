import type { ColumnDefinition, SortRule } from 'vue-winnow'

export type Film = Record<string, unknown>

const dollars = { currency: 'USD', maximumFractionDigits: 0 }

export const byGross: SortRule[] = [{ field: 'Worldwide Gross', direction: 'desc' }]

/** Most types are left for the grid to tell from the values. */
export const filmColumns: ColumnDefinition<Film>[] = [
  { field: 'Title', width: 236 },
  { field: 'IMDB Rating', width: 150, format: { minimumFractionDigits: 1 } },
  { field: 'Major Genre', width: 170 },
  { field: 'Worldwide Gross', width: 204, dataType: 'currency', format: dollars },
  { field: 'Release Date', width: 160 },
  { field: 'Director', width: 190 },
  { field: 'Production Budget', width: 190, dataType: 'currency', format: dollars },
  { field: 'MPAA Rating', width: 150 },
  { field: 'Running Time min', header: 'Minutes', width: 130 },
  { field: 'Distributor', width: 190 },
  { field: 'IMDB Votes', width: 150 },
]
