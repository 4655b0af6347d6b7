import type { Job } from './build-engine'
import { keepAmong } from './keep-among'
import { narrows } from './narrowing'
import type { ResultCache } from './result-cache'
import type { Work } from './work'

/** Answers from the smallest earlier result in the same order that is sure to hold every match, if there is one. */
export function* fromEarlier(job: Job, cache: ResultCache): Work<Uint32Array | undefined> {
  const { rows, options, plan, sortId, firstScreen, draft } = job
  const earlier = cache.results
    .filter((result) => result.sortId === sortId)
    .sort((a, b) => a.order.length - b.order.length)
    .find((result) => narrows(plan, result.plan, options))
  if (!earlier) return undefined
  cache.add(earlier)
  const { order } = earlier
  if (narrows(earlier.plan, plan, options)) return order

  // Filtering a sorted result keeps it sorted.
  if (!sortId || order.length < rows.length / 8) {
    draft.expectedSteps = order.length
    return yield* job.scan(order)
  }
  // Rows are read several times faster in their own order, so only the first screen is looked for in this one.
  const leading = order.subarray(0, Math.min(firstScreen * 250, rows.length / 16))
  draft.expectedSteps = leading.length + rows.length * 1.2
  yield* job.scan(leading)
  return yield* keepAmong(order, (yield* job.matches()) ?? order, rows.length)
}
