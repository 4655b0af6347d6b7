import { inChunks, type Work } from './work'

/** The row numbers of `order` that are also in `wanted`, which is a part of it. */
export function* keepAmong(order: Uint32Array, wanted: Uint32Array, rowCount: number): Work<Uint32Array> {
  const isWanted = new Uint8Array(rowCount)
  const kept = new Uint32Array(wanted.length)
  let count = 0
  yield* inChunks(wanted.length, (start, end) => {
    for (let i = start; i < end; i++) isWanted[wanted[i]] = 1
  })
  yield* inChunks(order.length, (start, end) => {
    for (let i = start; i < end; i++) if (isWanted[order[i]]) kept[count++] = order[i]
  })
  return kept
}
