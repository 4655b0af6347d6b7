export interface Planet {
  name: string
  kind: string
  /** In kilometres. */
  diameter: number
  /** In Earth days. */
  year: number
  rings: boolean
  discovered: string | null
}

export const planets = (): Planet[] => [
  { name: 'Mercury', kind: 'Rocky', diameter: 4879, year: 88, rings: false, discovered: null },
  { name: 'Venus', kind: 'Rocky', diameter: 12104, year: 224.7, rings: false, discovered: null },
  { name: 'Earth', kind: 'Rocky', diameter: 12756, year: 365.2, rings: false, discovered: null },
  { name: 'Mars', kind: 'Rocky', diameter: 6792, year: 687, rings: false, discovered: null },
  { name: 'Jupiter', kind: 'Gas giant', diameter: 142984, year: 4331, rings: true, discovered: null },
  { name: 'Saturn', kind: 'Gas giant', diameter: 120536, year: 10747, rings: true, discovered: null },
  { name: 'Uranus', kind: 'Ice giant', diameter: 51118, year: 30589, rings: true, discovered: '1781-03-13' },
  { name: 'Neptune', kind: 'Ice giant', diameter: 49528, year: 59800, rings: true, discovered: '1846-09-23' },
]
