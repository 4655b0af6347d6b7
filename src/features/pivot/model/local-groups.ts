import { keyReader } from '../../../query/aggregate/group-key'
import { aggregateWork } from '../../../query/aggregate/run-aggregate'
import type { AggregateQuery, AggregateResult } from '../../../query/aggregate/types'
import type { Engine } from '../../../query/engine'
import { forEachIndex, type Work } from '../../../query/work'
import { answerCache } from './answer-cache'
import { queryOfSet, rulesOfSet, type Asker, type GroupSet, type GroupSource } from './group-sets'
import type { LiveAnswers } from './live-answers'
import { canRollUp, hasLostSums, partsOf, rollUp, type SmallestGroups } from './roll-up'
import { TooManyGroups } from './table'

/** With more of the smallest groups than this, adding them up is no quicker than reading the rows. */
const mostRolledUp = 300_000

/** The groups of an engine's rows. It remembers its answers, so it lasts only as long as the rows stay the same. */
export function localGroups(engine: Engine, live?: LiveAnswers): GroupSource {
  const cache = answerCache()

  function* remembered(about: unknown, work: () => Work<AggregateResult>): Work<AggregateResult> {
    const id = JSON.stringify(about)
    return cache.get(id) ?? cache.set(id, yield* work())
  }

  const run = ({ options }: Asker, query: AggregateQuery): Work<AggregateResult> =>
    remembered(query, () => (live ?? aggregateWork)({ ...engine, options }, query))

  /** A sample may show at once that there are too many columns, where ordering a million keys takes seconds. */
  function* checkColumns({ spec, options }: Asker, most: number): Work {
    const subset = yield* engine.order({ filter: spec.filter })
    const { length } = subset ?? engine.rows
    const size = Math.min(length, 4 * most)
    const { cellOf, coarse, fine } = keyReader(spec.pivot.columns[0], options)
    const found = new Set<ReturnType<typeof coarse>>()
    yield* forEachIndex(size, (step) => {
      const position = Math.floor((step * length) / size)
      found.add(coarse(cellOf(engine.rows[subset ? subset[position] : position])))
    })
    if (
      found.size > most &&
      new Set([...found].map((value) => (value === null ? null : fine(value)))).size > most
    )
      throw new TooManyGroups('columns', 0)
  }

  function* smallestGroups(asker: Asker, finest: GroupSet): Work<SmallestGroups | undefined> {
    const rules = rulesOfSet(asker.spec, finest)
    if (!canRollUp(rules, asker.measures, asker.options)) return undefined
    const parts = partsOf(asker.measures)
    const query = { filter: asker.spec.filter, groupBy: rules, measures: parts, take: mostRolledUp }
    const { groups, total } = yield* run(asker, query)
    const smallest = { rules, parts, groups }
    return total > mostRolledUp || hasLostSums(smallest) ? undefined : smallest
  }

  /** The deepest levels of the table that is being built. Its headers are asked for first, and tell them. */
  const finestOf = new WeakMap<object, GroupSet>()

  return {
    mostCellsAtOnce: Infinity,
    live,
    *answer(asker, sets) {
      const { spec, measures, options } = asker
      const deepest = (axis: 'rows' | 'columns') => ({
        depth: sets.reduce((most, set) => Math.max(most, set[axis].depth), 0),
      })
      const finest = finestOf.get(spec) ?? { rows: deepest('rows'), columns: deepest('columns') }
      finestOf.set(spec, finest)
      const most = sets.find(({ columns }) => columns.depth === 1)?.most
      if (most !== undefined) yield* checkColumns(asker, most)

      const smallest = yield* smallestGroups(asker, finest)
      const answers: AggregateResult[] = []
      for (const set of sets) {
        if (!smallest) {
          answers.push(yield* run(asker, { ...queryOfSet(asker, set), take: set.most }))
          continue
        }
        const places = [...smallest.rules.keys()].filter((at) =>
          at < finest.rows.depth ? at < set.rows.depth : at - finest.rows.depth < set.columns.depth,
        )
        const about = [spec.filter, rulesOfSet(spec, set), measures]
        answers.push(yield* remembered(about, () => rollUp(smallest, places, measures, options)))
      }
      cache.prune()
      return answers
    },
  }
}
