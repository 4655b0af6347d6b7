import { onDeactivated, shallowRef, watch, type Ref } from 'vue'
import type { Grid } from '../../grid-core/context'
import type { KeyedRow } from '../../grid-core/feature'
import { rowDragMessages } from '../../locale/en/row-drag'
import type { Key } from '../../query/types'
import { betweenRows, type DropPlace } from './drop-place'
import { resolveMove } from './resolve-move'
import type { RowMoveEvent } from './types'
import { useFollowRow } from './use-follow-row'

export interface HeldRows {
  /** The row whose handle was taken. */
  key: Key
  label: string
  /** Only that row, until the other selected ones are known. */
  keys: Readonly<Ref<ReadonlySet<Key>>>
  allKeys: Promise<ReadonlySet<Key>>
}

/** A move of rows from grab to drop, whether a pointer or keys make it. */
export interface RowMove {
  held: Readonly<Ref<HeldRows | undefined>>
  /** Undefined where the rows cannot be dropped. */
  place: Ref<DropPlace | undefined>
  labelAt(index: number): string
  /** The label of one row, or the count of several. */
  describe(held: HeldRows): string
  grab(index: number): HeldRows | undefined
  drop(): void
  cancel(): void
}

/** The selected rows if this is one of them, without those that go along with an ancestor. */
async function keysToMove({ features, source, addedKeys }: Grid, { key, row }: KeyedRow): Promise<Set<Key>> {
  const chosen = features.all('chosenRows').find((rows) => rows.has(key, row))
  if (!chosen) return new Set([key])
  // A row of a tree may be selected, and show only for the sake of a match below it.
  const all = new Set((await chosen.rows()).map((one) => one.key)).add(key)
  const goesAlong = (one: Key): unknown =>
    source.value.hierarchy?.ancestorsOf(one).some((above) => all.has(above))
  return new Set([...all].filter((one) => !addedKeys.value.has(one) && !goesAlong(one)))
}

export function useRowMove(grid: Grid, onMove: (move: RowMoveEvent) => void): RowMove {
  const { shown, source, viewport, announcer, problems } = grid
  const t = grid.translate(rowDragMessages)
  const held = shallowRef<HeldRows>()
  const place = shallowRef<DropPlace>()
  const follow = useFollowRow(grid)

  function labelAt(index: number): string {
    const { key, row: stored } = shown.at({ section: 'body', index })
    const row = stored && grid.presentRow(key, stored)
    const columns = viewport.places.value.all.flatMap(({ column }) => (column?.hasValue ? column : []))
    const column = columns.find(({ dataType }) => dataType === 'string') ?? columns[0]
    return (
      (row && column?.toText(column.read(row), row)) ||
      t('rowDragRow', { position: source.value.offset + index + 1 })
    )
  }
  const describe: RowMove['describe'] = ({ keys, label }) =>
    keys.value.size > 1 ? t('rowDragRows', { count: keys.value.size }) : label

  function release(): void {
    held.value = place.value = undefined
  }
  function cancel(): void {
    if (held.value) announcer.say(t('rowDragUnchanged'))
    release()
  }
  watch([grid.query, grid.paging.window, source], cancel)
  onDeactivated(cancel)

  async function finish(rows: HeldRows, at: DropPlace): Promise<void> {
    const [query, page] = [grid.query.value, grid.paging.window.value]
    const move = await resolveMove(grid, await rows.allKeys, at)
    // Rows may have had to load, and under another query the place means other rows.
    if (!move || query !== grid.query.value || page !== grid.paging.window.value)
      return announcer.say(t('rowDragUnchanged'))
    follow(rows.key, at.index, move.keys.length)
    if (move.parent != null) source.value.hierarchy?.open(move.parent)
    announcer.say(t('rowDragDropped', { rows: describe(rows) }))
    onMove(move)
  }

  return {
    held,
    place,
    labelAt,
    describe,
    cancel,
    grab(index) {
      const { key, row } = shown.at({ section: 'body', index })
      if (key === undefined || !row) return undefined
      const keys = shallowRef(new Set([key]))
      const allKeys = keysToMove(grid, { key, row }).then((all) => (keys.value = all))
      void problems.attempt(() => allKeys)
      return (held.value = { key, label: labelAt(index), keys, allKeys })
    },
    drop() {
      const [rows, at] = [held.value, place.value]
      if (!rows || !at) return cancel()
      release()
      void problems.attempt(() => finish(rows, betweenRows(grid, at)))
    },
  }
}
