import { computed, onMounted, shallowRef, watch, type ComputedRef } from 'vue'
import { useChunkStore, type VirtualState } from '../../stores/chunk'
import { useStores } from '../use-stores'
import type { VirtualAxis } from '../use-virtual-axis'

/** Keeps the drawn range and the chunk store in step, both ways, and announces each new range. */
export function useChunkState(
  props: { storeId?: string; overscan: number },
  { start, end, scrollTo }: VirtualAxis,
  emit: ((event: 'chunkPreload', state: VirtualState) => void) &
    ((event: 'chunkLoad', state: VirtualState) => void),
): ComputedRef<VirtualState> {
  const store = useStores(props.storeId).open(useChunkStore)
  const range = computed(() => ({ startIndex: start.value, chunkSize: end.value - start.value }))

  watch(
    () => store.startIndex,
    (index) => {
      // The range starts an overscan before the viewport does.
      if (index !== start.value) scrollTo(index, { offset: index && props.overscan + 1 })
    },
    { immediate: store.startIndex > 0, flush: 'sync' },
  )
  watch(range, (state) => store.setRange(state), { immediate: true })

  // Until it is mounted, the list only assumes its size.
  const mounted = shallowRef(false)
  onMounted(() => (mounted.value = true))
  const announced = () => mounted.value && range.value
  watch(announced, () => emit('chunkPreload', range.value))
  watch(announced, () => emit('chunkLoad', range.value), { flush: 'post' })

  return range
}
