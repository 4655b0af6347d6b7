import type { Key } from '../../query/types'
import { placeBefore } from './arrange'
import { areConnected, type DragArea, type IncomingChip } from './drag-state'
import { keyOfItem } from './entries'

/** A chip that is on its way to another area. A copy may have another `id` than its original. */
export interface Offer extends IncomingChip<unknown> {
  from: DragArea
}

const indexIn = ({ items, props }: DragArea, id: Key): number =>
  items()?.findIndex((item) => keyOfItem(item, props.itemKey) === id) ?? 0

/** Made once for each gesture, since the app's `copy` may count its copies. */
export function offerOf(from: DragArea, id: Key): Offer {
  const { copy, itemKey } = from.props
  const original = from.items()?.[indexIn(from, id)]
  if (typeof copy !== 'function' || original === undefined) return { from, id, item: original }
  const item = copy(original)
  return { from, id: keyOfItem(item, itemKey), item }
}

/** An area refuses an id that it has already, and a `v-model` has no use for a chip that comes without an item. */
export function canTransfer({ from, id, item }: Offer, to: DragArea): boolean {
  const fits = areConnected(from, to) && !to.keys().includes(id) && (!to.items() || !!from.items())
  return fits && (!to.props.accepts || to.props.accepts({ id, item }))
}

/** Moves or copies a chip to another area, in front of `next`. Tells whether the areas agreed. */
export function transfer(
  { from, id, item }: Offer,
  to: DragArea,
  next: Key | undefined,
  event: Event,
): boolean {
  const isMove = !from.props.copy
  const left = from.keys().filter((key) => key !== id)
  const joined = placeBefore(to.keys(), id, next)
  const remaining = from.items()?.slice()
  const index = indexIn(from, id)
  // The app may have removed the item during the drag.
  if (isMove && (index < 0 || !from.mayReorder(id, left, event))) return false
  if (!to.mayReorder(id, joined, event)) return false
  const received = to.items()?.slice()
  received?.splice(joined.indexOf(id), 0, isMove ? remaining?.[index] : item)
  if (isMove) {
    remaining?.splice(index, 1)
    if (remaining) from.emit('update:modelValue', remaining)
    from.emit('transfer', { id, order: left, originalEvent: event })
  }
  void to.commit(id, joined)
  if (received) to.emit('update:modelValue', received)
  to.emit('transfer', { id, order: joined, originalEvent: event })
  return true
}
