import { onBeforeUpdate, onUpdated, shallowRef, type Ref } from 'vue'
import type { Key } from '../../query/types'
import { inlineStep, isRtl } from '../direction'
import { focusedNear, isFocusLost } from '../dom'
import { keyAt } from './context'
import type { DragArea } from './drag-state'

export interface ChipFocus {
  /** The chip that had the focus last. */
  current: Readonly<Ref<Key | undefined>>
  onFocusin(event: FocusEvent): void
  onKeydown(event: KeyboardEvent): void
}

/** The keys of an area, and a focus that survives when its chip is moved or removed. */
export function useChipFocus<Item>(
  { chips, keys, move }: DragArea<Item>,
  root: Readonly<Ref<HTMLElement | undefined>>,
  onRemoved: (label: string) => void,
): ChipFocus {
  const current = shallowRef<Key>()
  let held: { key: Key; label: string; order: Key[] } | undefined

  function focusFirst(candidates: Key[]) {
    const chip = candidates.map((key) => chips.get(key)).find((chip) => chip && !chip.props.disabled)
    chip?.focus()
    return chip
  }

  onBeforeUpdate(() => {
    const key = keyAt(chips, focusedNear(root.value))
    held = key === undefined ? key : { key, label: chips.get(key)!.label(), order: keys() }
  })

  onUpdated(() => {
    if (!held) return
    const { key, label, order } = held
    held = undefined
    if (!chips.has(key)) onRemoved(label)
    if (!isFocusLost(root.value)) return
    const index = order.indexOf(key)
    if (!focusFirst([...order.slice(index), ...order.slice(0, index).reverse(), ...keys()]))
      (root.value?.querySelector<HTMLElement>('input:enabled') ?? root.value)?.focus()
  })

  function onKeydown(event: KeyboardEvent) {
    const target = event.target as HTMLElement
    const key = keyAt(chips, target)
    const isModified = event.altKey || event.ctrlKey || event.metaKey
    if (key === undefined || isModified || !target.matches('.wn-chip-action, .wn-chip-remove')) return
    const order = keys().filter((other) => chips.has(other))
    const far = order.length
    const step =
      { ArrowDown: 1, ArrowUp: -1, End: far, Home: -far }[event.key] ??
      inlineStep(event.key, isRtl(root.value!))
    if (!step) return
    event.preventDefault()
    event.stopPropagation()
    const index = order.indexOf(key)
    const { draggable, disabled } = chips.get(key)!.props
    if (!event.shiftKey) {
      const ahead = step > 0 ? order.slice(index + 1) : order.slice(0, index).reverse()
      focusFirst(Math.abs(step) > 1 ? ahead.reverse() : ahead)
    } else if (draggable && !disabled) {
      move(key, order.filter((other) => other !== key)[Math.max(0, index + step)], event)
    }
  }

  return { current, onKeydown, onFocusin: (event) => (current.value = keyAt(chips, event.target as Node)) }
}
