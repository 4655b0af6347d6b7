import type { Engine } from '../build-engine'
import { isSameFeed } from './delta'

/** Whether live rows have changed from one engine to the next, and nothing else. The same rows again mean a refresh. */
export const isNextVersion = (before: Engine, now: Engine): boolean =>
  before.options === now.options && before.rows !== now.rows && isSameFeed(before.rows, now.rows)
