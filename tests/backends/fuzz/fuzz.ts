import { isDeepStrictEqual } from 'node:util'
import fc from 'fast-check'
import { arraySource } from 'vue-winnow/sources'
import { options, rows } from '../../differential-data'
import { ask, requestArbitrary } from './checks'
import { shrink } from './shrink'

const BATCH_SIZE = 500
const MOST_DIFFERENCES = 10
const IN_FLIGHT = 4

/** A request sees a part of the table, which is quicker. One in sixteen sees it all. */
function idsFor(index) {
  const start = (index * 37) % (rows.length - 40)
  return (index % 16 ? rows.slice(start, start + 40) : rows).map(({ id }) => id)
}

/**
 * `target.source(more)` gives a SQL source of the shared rows with more options, and `target.limits` lists the ways
 * in which it is known to differ. The run ends early once it has found enough to mend.
 */
export async function fuzz(target, { count, seed, onProgress, onDifference }) {
  const allows = (rule) => !target.limits.some(({ avoids }) => avoids?.(rule))
  const compareText = target.limits.findLast((limit) => limit.compareText)?.compareText
  const sortStrategy = ({ column, read }) =>
    compareText && column.dataType === 'string' ? (a, b) => compareText(read(a), read(b)) : undefined

  /** Undefined when the two agree. Throws when the local engine refuses the request. */
  async function compare(request, ids) {
    const some = ids.map((id) => rows[id - 1])
    const expected = await ask(arraySource(some, { ...options, sortStrategy }), request)
    const where = ids.length < rows.length ? () => `id IN (${[0, ...ids]})` : undefined
    const actual = await ask(target.source({ where }), request).catch(String)
    return isDeepStrictEqual(actual, expected) ? undefined : { request, rows: some, expected, actual }
  }

  async function shrunk(request, ids) {
    const differs = (...trial) => compare(...trial).catch(() => undefined)
    const isAllowed = (part) =>
      !part ||
      typeof part !== 'object' ||
      ((!part.condition || allows(part)) && Object.values(part).every(isAllowed))
    // Fewer rows may let more of the request go, and the other way round.
    for (let round = 0; round < 2; round++) {
      request = await shrink(request, (less) => isAllowed(less) && differs(less, ids))
      ids = await shrink(ids, (fewer) => differs(request, fewer))
    }
    return compare(request, ids)
  }

  const requests = requestArbitrary(allows, target.limits)
  const differences = new Map()
  let done = 0
  while (done < count && differences.size < MOST_DIFFERENCES) {
    const numRuns = Math.min(BATCH_SIZE, count - done)
    const batch = fc.sample(requests, { seed: Math.imul(seed, 1_000_003) + done, numRuns, unbiased: true })
    const waiting = JSON.parse(JSON.stringify(batch)).values()
    async function work() {
      for (const request of waiting) {
        if (differences.size >= MOST_DIFFERENCES) return
        const ids = idsFor(done++)
        const found = await compare(request, ids)
        if (!found) continue
        // A difference that does not come again is reported as it was seen.
        const difference = (await shrunk(request, ids)) ?? found
        const name = JSON.stringify(difference.request)
        if (!differences.has(name)) onDifference?.(difference)
        differences.set(name, difference)
      }
    }
    await Promise.all(Array.from({ length: IN_FLIGHT }, work))
    onProgress?.(done)
  }
  return { count: done, differences: [...differences.values()] }
}
