import { onMounted, onUnmounted, onUpdated, watch } from 'vue'
import type { Grid } from '../context'

/** For the component that draws a section's rows: has them measured after each render, if the grid measures rows. */
export function useMeasured({ viewport: { measurers } }: Grid, section: 'top' | 'body' | 'bottom'): void {
  const measure = (): void => measurers.value?.[section].afterRender()
  onMounted(measure)
  onUpdated(measure)
  watch(measurers, measure, { flush: 'post' })
  onUnmounted(() => measurers.value?.[section].stop())
}
