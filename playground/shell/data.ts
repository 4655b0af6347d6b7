import { shallowRef, type ShallowRef } from 'vue'

export interface Place {
  id: number
  name: string
  country: string
  region: string | null
  population: number
  capital: boolean
  latitude: number
  longitude: number
}

export interface Flight {
  /** The flight's position in `flights-20k.json`, from 1. */
  id: number
  date: string
  delay: number
  distance: number
  origin: string
  destination: string
}

/** The format of a latitude or a longitude. */
export const degrees = { minimumFractionDigits: 3, maximumFractionDigits: 3 }

/** Fetches a file from `/data`. The page shows a loading state until its `await` is over. */
export async function fetchData(name: string): Promise<Response> {
  const response = await fetch(`/data/${name}`)
  if (!response.ok) throw new Error(`Could not load ${name}: ${response.status}`)
  return response
}

export async function loadData<Row>(name: string): Promise<ShallowRef<Row[]>> {
  return shallowRef<Row[]>(await (await fetchData(name)).json())
}

/** The flights, with the keys that they have in the database. */
export async function loadFlights(): Promise<Flight[]> {
  const file = await loadData<Omit<Flight, 'id'>>('flights-20k.json')
  return file.value.map((flight, index) => ({ ...flight, id: index + 1 }))
}
