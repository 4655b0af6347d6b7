import { loadData } from '../../shell/data'

export interface Film {
  id: number
  title: string
  director: string
  genre: string
  released: string
  rating: number
  budget: number
  gross: number
}

const sourceFields = {
  title: 'Title',
  director: 'Director',
  genre: 'Major Genre',
  released: 'Release Date',
  rating: 'IMDB Rating',
  budget: 'Production Budget',
  gross: 'Worldwide Gross',
}

/** The films of `movies.json` that have all of these fields. */
export async function loadFilms(): Promise<Film[]> {
  const file = await loadData<Record<string, string | number | null>>('movies.json')
  return file.value
    .filter((film) => Object.values(sourceFields).every((field) => film[field]))
    .map((film, id) => ({
      id,
      title: String(film[sourceFields.title]),
      director: String(film[sourceFields.director]),
      genre: String(film[sourceFields.genre]),
      // The file puts its oldest films a century late.
      released: String(film[sourceFields.released]).replace(/20(1[5-9]|[2-9]\d)$/, '19$1'),
      rating: Number(film[sourceFields.rating]),
      budget: Number(film[sourceFields.budget]),
      gross: Number(film[sourceFields.gross]),
    }))
}
