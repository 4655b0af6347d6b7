import { defaultLimits } from '../../query/parse-query'
import type { Json } from '../../query/types'
import { inChunks, type Work } from '../../query/work'
import { partlyTicked, ticked, unticked, type Checklist } from './checklist'
import { choiceOf, join, type Choice } from './choice'
import type { RangeWriter } from './shorthand'

/** What `parseQuery` accepts by default, so that a filter can be stored and sent to a server. */
export const longestList: number = defaultLimits.listValues
/** From here on a list gives way to a condition that says the same. */
export const longList = 1000
/** Up to here a list stays as the user made it, which decides what becomes of values that arrive later. */
const shortList = 50

const sizeOf = ({ included, excluded }: Choice): number => included.size + excluded.size

export function* countTicks(ticks: Uint8Array, tick: number): Work<number> {
  let count = 0
  yield* inChunks(ticks.length, (start, end) => {
    for (let i = start; i < end; i++) if (ticks[i] === tick) count++
  })
  return count
}

/**
 * The choice with the list's ticks, and with every other value as it was. `before` holds the ticks that the choice
 * gives by itself, where those are known. Undefined when that takes more than `longestList` values.
 */
export function* amend(
  choice: Choice,
  { values, ticks }: Checklist,
  before: Uint8Array | undefined,
  writeRange: RangeWriter | undefined,
): Work<Choice | undefined> {
  const next = { base: choice.base, included: new Set(choice.included), excluded: new Set(choice.excluded) }
  const runs: { start: number; end: number }[] = []
  let needed = 0

  yield* inChunks(values.length, (start, end) => {
    for (let i = start; i < end; i++) {
      if (ticks[i] === before?.[i]) continue
      const isTicked = ticks[i] === ticked
      ;(isTicked ? next.excluded : next.included).delete(values[i])
      if (choice.base === isTicked) continue
      needed++
      const last = runs.at(-1)
      const continues = last?.end === i && ticks[i - 1] === ticks[i]
      if (continues && values[i] !== null && values[i - 1] !== null) last.end++
      else if (runs.length <= longestList) runs.push({ start: i, end: i + 1 })
    }
  })

  // Only long runs become ranges, which keeps their number small.
  const shortestRange = needed > longList ? Math.max(50, needed / 200) : Infinity
  for (const { start, end } of runs) {
    const isTicked = ticks[start] === ticked
    if (writeRange && end - start >= shortestRange) {
      next.base = join(isTicked ? 'or' : 'and', [
        next.base,
        writeRange(values[start], values[end - 1], isTicked),
      ])
      continue
    }
    const list: Set<Json> = isTicked ? next.included : next.excluded
    for (let i = start; i < end && list.size <= longestList; i++) list.add(values[i])
  }
  return runs.length > longestList || sizeOf(next) > longestList ? undefined : next
}

/** With every value of the column listed, one plain list can say what `amended` does. Returns the better of them. */
export function* simplest(amended: Choice | undefined, list: Checklist): Work<Choice | undefined> {
  const { ticks } = list
  if (ticks.includes(partlyTicked)) return amended
  const off = yield* countTicks(ticks, unticked)
  const on = ticks.length - off
  if (!off) return choiceOf(true)
  const shortest = Math.min(on, off)
  if (amended) {
    const size = sizeOf(amended)
    const isPlain = typeof amended.base === 'boolean'
    if (isPlain ? size <= Math.max(shortList, shortest) : shortest > Math.max(longList, size)) return amended
  }
  return yield* amend(choiceOf(on > shortList && off < on), list, undefined, undefined)
}
