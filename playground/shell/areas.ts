import type { Place } from './data'

export interface Area {
  id: number
  parent: number | null
  name: string
  kind: 'Country' | 'Region' | 'Place'
  /** For a country or a region, that of its places together. */
  population: number
}

/** Places under their regions and countries. The data has only a code for a region, so its first place names it. */
export function toAreas(places: Place[]): Area[] {
  const groups = new Map<string, Area>()
  function join(
    code: string,
    name: string,
    kind: Area['kind'],
    parent: number | null,
    people: number,
  ): number {
    const path = `${parent}/${code}`
    // Below every key of a place.
    if (!groups.has(path)) groups.set(path, { id: groups.size - 10_000, parent, name, kind, population: 0 })
    const group = groups.get(path)!
    group.population += people
    return group.id
  }
  const leaves = places.map(({ id, name, country, region, population }): Area => {
    const above = join(country, country, 'Country', null, population)
    const parent = region ? join(region, `${name} region`, 'Region', above, population) : above
    return { id, parent, name, kind: 'Place', population }
  })
  return [...groups.values(), ...leaves]
}
