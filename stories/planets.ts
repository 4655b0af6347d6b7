export interface Planet {
  name: string
  kind: string
  /** In kilometres. */
  diameter: number
  /** In Earth days. */
  year: number
  rings: boolean
  discovered: string | null
  /** The closest approach of the first flyby. */
  visited: string | null
}

export const planets = (): Planet[] =>
  (
    [
      ['Mercury', 'Rocky', 4879, 88, false, null, '1974-03-29T20:47:00Z'],
      ['Venus', 'Rocky', 12104, 224.7, false, null, '1962-12-14T19:59:00Z'],
      ['Earth', 'Rocky', 12756, 365.2, false, null, null],
      ['Mars', 'Rocky', 6792, 687, false, null, '1965-07-15T01:00:00Z'],
      ['Jupiter', 'Gas giant', 142984, 4331, true, null, '1973-12-04T02:26:00Z'],
      ['Saturn', 'Gas giant', 120536, 10747, true, null, '1979-09-01T16:29:00Z'],
      ['Uranus', 'Ice giant', 51118, 30589, true, '1781-03-13', '1986-01-24T17:59:00Z'],
      ['Neptune', 'Ice giant', 49528, 59800, true, '1846-09-23', '1989-08-25T03:56:00Z'],
    ] as const
  ).map(([name, kind, diameter, year, rings, discovered, visited]) => ({
    name,
    kind,
    diameter,
    year,
    rings,
    discovered,
    visited,
  }))
