import type { ColumnDefinition } from 'vue-winnow'

export interface Body {
  name: string
  orbits: string | null
  diameter: number
  satellites?: Body[]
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
).map(([name, orbits, diameter]) => ({ name, orbits, diameter }))

export const columns: ColumnDefinition<Body>[] = [
  { field: 'name', header: 'Body', minWidth: 220, editable: true },
  { field: 'diameter', header: 'Diameter (km)', dataType: 'number', editable: true, summaries: ['max'] },
]
