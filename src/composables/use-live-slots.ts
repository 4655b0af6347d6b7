import { onBeforeUpdate, shallowRef, useSlots, type ShallowRef, type Slots } from 'vue'
import { sameJson } from '../query/json'

/** A component's slots for others to render. Vue swaps dynamic slots in place, and would tell only their owner. */
export function useLiveSlots(): Readonly<ShallowRef<Slots>> {
  const slots = useSlots()
  const live = shallowRef({ ...slots })
  onBeforeUpdate(() => {
    if (!sameJson(slots, live.value)) live.value = { ...slots }
  })
  return live
}
