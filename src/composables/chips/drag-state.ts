import { shallowRef, type Ref, type ShallowRef } from 'vue'
import type { Key } from '../../query/types'
import type { ChipHandles } from './context'
import type { ItemKey } from './entries'
import type { ChipsSelectionChangeEvent } from './use-chip-selection'

/** A chip as it would arrive in another area. */
export interface IncomingChip<Item> {
  id: Key
  /** Undefined when it comes from an area of children. */
  item: Item | undefined
}

/** An area, as its focus, its selection and the drag code see it. */
export interface DragArea<Item = unknown> {
  chips: ChipHandles
  props: {
    readonly group?: string
    readonly orientation?: string
    readonly selectionMode?: string
    readonly itemKey?: ItemKey<Item>
    readonly accepts?: (chip: IncomingChip<Item>) => boolean
    readonly copy?: boolean | ((item: Item) => Item)
  }
  emit(name: 'update:modelValue', items: Item[]): void
  emit(name: 'selectionChange', event: ChipsSelectionChangeEvent): void
  emit(name: 'transfer', event: { id: Key; order: Key[]; originalEvent: Event }): void
  keys(): Key[]
  /** Undefined in an area of plain children. */
  items(): readonly Item[] | undefined
  /** Emits `reorder`, and tells whether the change may go ahead. */
  mayReorder(id: Key, order: Key[], originalEvent: Event): boolean
  move(id: Key, next: Key | undefined, originalEvent: Event): void
  /** Takes on an order, and announces the chip's place in it. */
  commit(id: Key, order: Key[]): Promise<void>
  say(text: string): void
  /** Set by the drag code, while a chip of this area or of its group is being dragged. */
  isDragging: Ref<boolean>
  /** Set by the drag code, in an area of a group. */
  moveHint: Ref<string | undefined>
  /** Set by the drag code: slides the chips from where they are now to where the next render puts them. */
  animate?(): void
}

/** The area that a chip is being dragged from. A page has one drag at a time, and a server none. */
export const dragSource: ShallowRef<DragArea | undefined> = /* @__PURE__ */ shallowRef()

export function areConnected<Item>(area: DragArea<Item>, other: DragArea | undefined): boolean {
  return area === other || (!!area.props.group && area.props.group === other?.props.group)
}
