import { computed, toValue, type ComputedRef } from 'vue'
import { useConfig, type DisplayDensity } from '../../composables/config'
import type { GridProps } from '../host'

/** Heights in pixels. They are numbers, not CSS, because the virtualiser counts with them. */
export interface GridMetrics {
  density: DisplayDensity
  /** With `autoRows`, the least height of a row. */
  row: number
  header: number
  /** Each row is as tall as its content. */
  autoRows: boolean
}

const heights = {
  comfortable: { row: 48, header: 48 },
  cosy: { row: 38, header: 42 },
  compact: { row: 30, header: 36 },
}

export function useMetrics(props: GridProps): ComputedRef<GridMetrics> {
  const config = useConfig()
  return computed(() => {
    const density = props.displayDensity ?? toValue(config.displayDensity) ?? 'cosy'
    const { row, header } = heights[density] ?? heights.cosy
    return { density, header, row: Number(props.rowHeight) || row, autoRows: props.rowHeight === 'auto' }
  })
}
