import { nextTick } from 'vue'
import { leadingRows } from '../../composables/leading-rows'
import type { IndexRange } from '../../composables/ranges'
import { when } from '../../composables/when'
import type { LocalMatches } from './local-rows'

/** The number of rows that `allRows` gives at a time. */
const batchSize = 5000

export async function whenSettled(isWorking: () => boolean): Promise<void> {
  // A change that was just made starts its work in the next flush.
  await nextTick()
  await when(() => !isWorking())
}

export async function rowsBetween(
  { isWorking }: LocalMatches,
  rowAt: (index: number) => object | undefined,
  between: IndexRange,
): Promise<object[]> {
  await whenSettled(isWorking)
  return leadingRows(rowAt, between)
}

export async function* allRows({ isWorking, cursor }: LocalMatches): AsyncIterable<object[]> {
  await whenSettled(isWorking)
  const next = cursor()
  for (let batch; (batch = leadingRows(next, { start: 0, end: batchSize })).length;) yield batch
}
