import type { Ref } from 'vue'
import { useMeasuring } from '../../composables/use-measuring'
import type { Grid } from '../context'

/** Tells the row axis how high the drawn rows are, with what features have put below them. */
export function useRowHeights(
  { viewport, metrics, features }: Grid,
  layer: Readonly<Ref<HTMLElement | undefined>>,
  drawn: () => number[],
): void {
  const { rowAxis } = viewport
  /** A row that has once been higher than the others must be measured again when it is no longer. */
  let isUsed = false
  function indexes(): number[] {
    isUsed ||= features.all('belowRow').length > 0
    return isUsed ? drawn() : []
  }
  const belowOf = (index: number): Element | undefined =>
    layer.value?.querySelector(`:scope > [data-below="${index}"]`) ?? undefined

  useMeasuring(
    'height',
    () => indexes().map(belowOf),
    (heights) =>
      rowAxis.measure(
        indexes().flatMap((index, at): [number, number][] => {
          const extra = belowOf(index) ? heights[at] : 0
          // A hidden element has no height to tell.
          return Number.isNaN(extra) ? [] : [[index, metrics.value.row + extra]]
        }),
      ),
  )
}
