import type { Key } from '../../query/types'
import { placeBefore } from './arrange'
import { areConnected, type DragArea } from './drag-state'
import { keyOfItem } from './entries'

/** An area refuses an id that it has already, and a `v-model` has no use for a chip that comes without an item. */
export function canTransfer(id: Key, from: DragArea, to: DragArea): boolean {
  return areConnected(from, to) && !to.keys().includes(id) && (!to.items() || !!from.items())
}

/** Moves a chip to another area, in front of `next`, if both areas agree. */
export function transfer(id: Key, from: DragArea, to: DragArea, next: Key | undefined, event: Event): void {
  const left = from.keys().filter((key) => key !== id)
  const joined = placeBefore(to.keys(), id, next)
  const remaining = from.items()?.slice()
  const index = remaining?.findIndex((item) => keyOfItem(item, from.props.itemKey) === id) ?? 0
  // The app may have removed the item during the drag.
  if (index < 0 || !from.mayReorder(id, left, event) || !to.mayReorder(id, joined, event)) return
  const moved = remaining?.splice(index, 1) ?? []
  const received = to.items()?.slice()
  if (moved.length) received?.splice(joined.indexOf(id), 0, moved[0])
  if (remaining) from.emit('update:modelValue', remaining)
  from.emit('transfer', { id, order: left, originalEvent: event })
  void to.commit(id, joined)
  if (received) to.emit('update:modelValue', received)
  to.emit('transfer', { id, order: joined, originalEvent: event })
}
