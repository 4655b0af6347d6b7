import { computed, type ComputedRef } from 'vue'
import { liveVersionOf } from '../query/live/delta'

/** For work that reads many rows: follows `read`, but only now and then while changes stream into live `data`. */
export function usePaced<Value>(props: { data?: object }, read: () => Value): ComputedRef<Value> {
  let last: number | undefined
  return computed((before) => {
    const beat = liveVersionOf(props.data)?.beat?.()
    if (beat && beat === last) return before as Value
    last = beat
    return read()
  })
}
