import type { ColumnDefinition } from 'vue-winnow'

export interface Film {
  id: number
  title: string
  gross: number | null
}

export const films: Film[] = [{ id: 1, title: 'Metropolis', gross: null }]

export const columns: ColumnDefinition<Film>[] = [
  { field: 'title', formatter: (value: string, film) => `${value} (${film.id})` },
  { field: 'gross', dataType: 'currency' },
]

export const columnsOfOtherRows: ColumnDefinition<{ name: string }>[] = [{ field: 'name' }]

export const wrongColumns: ColumnDefinition<Film>[] = [
  // @ts-expect-error a film has no name
  { field: 'title', formatter: (_, film) => film.name },
  // @ts-expect-error not a data type
  { field: 'gross', dataType: 'money' },
]

/** `is<number>()(value)` compiles only when the value is a number, and not when it is untyped. */
export function is<Expected>() {
  return <Actual extends Expected>(value: 0 extends 1 & Actual ? never : Actual) => String(value)
}
