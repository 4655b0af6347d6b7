import type { GridColumn } from '../../grid-core/columns/column-types'
import { createTally, type Tally } from '../../grid-core/columns/tally'
import type { GridCore } from '../../grid-core/context'
import { changedMatches } from '../../query/aggregate/mend/changed-matches'
import type { Engine } from '../../query/engine'
import { deltaBetween } from '../../query/live/delta'
import { readingsOf } from '../../query/live/readings'
import { forEachIndex, type Work } from '../../query/work'

/** The built-in summaries of one version of live rows. */
export interface LiveTallies {
  rows: readonly unknown[]
  filteredAt: Date
  readings: string
  /** One for each column. */
  tallies: Tally[]
}

/** `earlier` is of the same columns, filter and options, and is used up. */
export function* tallyLiveRows(
  grid: GridCore,
  engine: Engine,
  columns: readonly GridColumn[],
  earlier: LiveTallies | undefined,
): Work<LiveTallies> {
  const rows = engine.rows as readonly object[]
  const { filter } = grid.query.value
  const readings = readingsOf(engine.options, filter, columns)
  // The same rows again mean a refresh.
  const delta =
    earlier &&
    earlier.rows !== rows &&
    earlier.readings === readings &&
    deltaBetween(earlier.rows as readonly object[], rows)
  const changes = delta && (yield* changedMatches(delta, filter, engine.options, earlier.filteredAt))
  const mended = changes ? earlier.tallies : []
  if (changes) {
    const { come, gone } = changes
    yield* forEachIndex(come.length, (i) => mended.forEach(({ add }) => add(rows[come[i]])))
    yield* forEachIndex(gone.length, (i) => mended.forEach(({ remove }) => remove(delta.before[gone[i]])))
  }

  const tallies = columns.map((column, at) =>
    mended.at(at)?.isLost() === false ? mended[at] : createTally(column, grid),
  )
  const filteredAt = changes ? earlier.filteredAt : new Date()
  const empty = tallies.filter((tally, at) => tally !== mended[at])
  if (empty.length) {
    const subset = yield* engine.order({ filter })
    yield* forEachIndex((subset ?? rows).length, (i) => {
      for (const { add } of empty) add(rows[subset ? subset[i] : i])
    })
  }
  return { rows, filteredAt, readings, tallies }
}
