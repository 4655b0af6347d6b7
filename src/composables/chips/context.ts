import type { InjectionKey, Ref } from 'vue'
import type { Key } from '../../query/types'
import type { DisplayDensity } from '../config'

export type ChipFlag = 'disabled' | 'draggable' | 'removable' | 'selectable'

/** What a mounted chip offers to its area. */
export interface ChipHandle {
  props: Readonly<Record<ChipFlag, boolean>>
  element: HTMLElement
  focus(options?: FocusOptions): void
  label(): string
  /** Emits `selectedChanging`, and tells whether the change may go ahead. */
  maySelect(selected: boolean, originalEvent: Event | null): boolean
  notify(name: 'moveStart' | 'moveEnd', originalEvent: Event): void
}

export type ChipHandles = Map<Key, ChipHandle>

export interface ChipSelection {
  has(key: Key): boolean
  set(key: Key, selected: boolean, originalEvent?: Event | null): void
  /** Whether the chips that would lose their selection to this one agree. */
  mayReplace(originalEvent: Event | null): boolean
}

/** What an area tells one of its chips. */
export interface ChipPlace {
  id: Key
  /** From 1. */
  position: number
  count: number
  tabStop(): Key | undefined
  inGrid: boolean
  /** The keys that move it, where they are not the usual ones. */
  moveHint: Readonly<Ref<string | undefined>>
  displayDensity?: DisplayDensity
  chips: ChipHandles
  selection: ChipSelection
}

export const chipPlaceKey: InjectionKey<(() => ChipPlace) | null> = /* @__PURE__ */ Symbol()

/** The key of the chip that is around a node. */
export function keyAt(chips: ChipHandles, node: Node | null): Key | undefined {
  for (const [key, { element }] of chips) if (element.contains(node)) return key
}
