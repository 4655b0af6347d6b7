import type { Key } from '../../query/types'
import type { Grid } from '../context'

/** How far from its old position a row is looked for. */
const searchDistance = 1000

/** The position of a row of the body that was last seen at `before`. */
export function indexNear(shown: Grid['shown'], key: Key | undefined, before: number): number | undefined {
  const count = key === undefined ? 0 : shown.count('body')
  for (let distance = 0; distance <= searchDistance; distance++) {
    for (const index of [before + distance, before - distance])
      if (index >= 0 && index < count && shown.keyAt('body', index) === key) return index
  }
}
