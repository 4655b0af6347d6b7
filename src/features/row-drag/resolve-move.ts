import type { RowSource } from '../../composables/row-source'
import type { Grid } from '../../grid-core/context'
import { rowDragMessages } from '../../locale/en/row-drag'
import type { Key } from '../../query/types'
import { depthAt, parentAt, type DropPlace } from './drop-place'
import type { RowMoveEvent } from './types'

/** Undefined stands for a row that is there and cannot be loaded. */
type Keys = AsyncGenerator<Key | undefined>

const batchSize = 50

/** The rows of the page that share a place's parent, going away from the place. */
async function* siblings(grid: Grid, { index, depth }: DropPlace, step: 1 | -1): Keys {
  const rows = grid.source.value
  for (let at = step > 0 ? index : index - 1; at >= 0 && at < rows.count; at += step) {
    const level = depthAt(grid, at)
    if (level < depth) return
    if (level > depth || rows.hierarchy?.addedKeyAt(at) !== undefined) continue
    const row = rows.rowAt(at) ?? (await rows.rowsBetween({ start: at, end: at + 1 }))[0]
    yield row && grid.keyOf(row)
  }
}

/** The rows, or a tree's roots, of the pages that follow. */
async function* rowsAfterPage(grid: Grid, rows: RowSource): AsyncGenerator<object> {
  const { skip = 0, take = rows.count } = grid.paging.window.value ?? {}
  if (rows.partial) {
    for (let start = take; ; start += batchSize) {
      const batch = await (rows.rootsBetween ?? rows.rowsBetween)({ start, end: start + batchSize })
      yield* batch
      if (batch.length < batchSize) return
    }
  }
  let position = 0
  for await (const batch of rows.allRows()) {
    for (const row of batch) {
      const key = grid.keyOf(row)
      const isRoot = key === undefined || !rows.hierarchy?.ancestorsOf(key).length
      if (isRoot && position++ >= skip + take) yield row
    }
  }
}

async function* following(grid: Grid, place: DropPlace): Keys {
  yield* siblings(grid, place, 1)
  const rows = grid.source.value
  const page = grid.paging.window.value
  const total = rows.pagedTotal
  const isLast = total === undefined ? page && !rows.hasNextPage : !page || page.skip + page.take >= total
  if (place.depth || isLast) return
  let isFound = false
  for await (const row of rowsAfterPage(grid, rows)) {
    isFound = true
    yield grid.keyOf(row)
  }
  if (!isFound && page) yield undefined
}

/** What to tell the app when rows are dropped at a place. Undefined when they cannot go there, or are there already. */
export async function resolveMove(
  grid: Grid,
  keys: ReadonlySet<Key>,
  place: DropPlace,
): Promise<RowMoveEvent | undefined> {
  const parent = parentAt(grid, keys, place)
  if (parent === undefined) return undefined

  let adjoining = 0
  let before: Key | null = null
  for await (const key of following(grid, place)) {
    if (key === undefined) throw new Error(grid.translate(rowDragMessages)('rowDragNoPlace'))
    if (!keys.has(key)) {
      before = key
      break
    }
    if (++adjoining === keys.size) return undefined
  }
  for await (const key of siblings(grid, place, -1)) {
    if (key === undefined || !keys.has(key)) break
    if (++adjoining === keys.size) return undefined
  }
  return { keys: [...keys], before, ...(grid.source.value.hierarchy && { parent }) }
}
