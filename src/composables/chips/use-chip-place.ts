import { inject, nextTick, onBeforeUnmount, onMounted, provide } from 'vue'
import { focusedNear, isFocusLost } from '../dom'
import { chipPlaceKey, type ChipHandle, type ChipPlace } from './context'

/** Joins a chip to the area around it. Gives null for a chip that stands alone. */
export function useChipPlace(handle: () => ChipHandle): (() => ChipPlace) | null {
  const place = inject(chipPlaceKey, null)
  // A chip within this one's slots is not a member of the area.
  provide(chipPlaceKey, null)
  if (place) {
    const { chips, id } = place()
    onMounted(() => chips.set(id, handle()))
    onBeforeUnmount(() => chips.delete(id))
  }
  return place
}

/** Hands the focus of a chip that stands alone, and is about to go, to a chip beside it, unless the app places it. */
export function passFocusOn(chip: HTMLElement): void {
  if (!chip.contains(focusedNear(chip) as Node)) return
  const siblings = [...chip.parentNode!.children].filter((other) =>
    other.matches('.wn-chip:not([data-disabled])'),
  )
  const index = siblings.indexOf(chip)
  const neighbour = siblings[index + 1] ?? siblings[index - 1]
  void nextTick(() => {
    if (isFocusLost(chip)) neighbour?.querySelector<HTMLElement>('.wn-chip-action')?.focus()
  })
}
