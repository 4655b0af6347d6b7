import { onBeforeUnmount, onMounted, shallowRef, type Ref } from 'vue'
import { afterFirstFrame } from '../query/load-module'

/** Turns true a moment after mounting, for code that is fetched ahead of its use and must not hold up the first frame. */
export function usePainted(): Readonly<Ref<boolean>> {
  const isPainted = shallowRef(false)
  let timer: ReturnType<typeof setTimeout>
  onMounted(() => (timer = setTimeout(() => (isPainted.value = true), afterFirstFrame)))
  onBeforeUnmount(() => clearTimeout(timer))
  return isPainted
}
