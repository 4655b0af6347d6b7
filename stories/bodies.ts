import type { ColumnDefinition } from 'vue-winnow'
import { arraySource, type DataSource } from 'vue-winnow/sources'
import { planets } from './planets'

export interface Body {
  name: string
  orbits: string | null
  diameter: number
  visited: string | null
  satellites?: Body[]
  satelliteCount?: number
}

export const bodies: Body[] = (
  [
    ['Sun', null, 1_391_400],
    ['Earth', 'Sun', 12_756],
    ['Moon', 'Earth', 3475],
    ['Mars', 'Sun', 6792],
    ['Phobos', 'Mars', 22],
    ['Deimos', 'Mars', 12],
    ['Jupiter', 'Sun', 142_984],
    ['Io', 'Jupiter', 3643],
    ['Europa', 'Jupiter', 3122],
    ['Ganymede', 'Jupiter', 5268],
    ['Callisto', 'Jupiter', 4821],
  ] as const
).map(([name, orbits, diameter]) => ({
  name,
  orbits,
  diameter,
  visited: planets().find((planet) => planet.name === name)?.visited ?? null,
}))

/** The bodies that orbit another, each with its own in `satellites`. */
export const around = (centre: string | null): Body[] =>
  bodies.filter(({ orbits }) => orbits === centre).map((body) => ({ ...body, satellites: around(body.name) }))

/** Like many a service, it answers with rows alone, so the grid needs `hasChildrenKey` to know the leaves. */
export function bodySource(): DataSource<Body> {
  const rows = bodies.map((body) => ({ ...body, satelliteCount: around(body.name).length }))
  const source = arraySource<Body>(rows, { primaryKey: 'name', foreignKey: 'orbits' })
  return {
    ...source,
    load: async (...request) => ({ ...(await source.load(...request)), states: undefined }),
  }
}

export const columns: ColumnDefinition<Body>[] = [
  { field: 'name', header: 'Body', minWidth: 220, editable: true },
  { field: 'diameter', header: 'Diameter (km)', dataType: 'number', editable: true, summaries: ['max'] },
  { field: 'visited', header: 'First flyby', dataType: 'dateTime', minWidth: 190 },
]
