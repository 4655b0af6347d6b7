import type { Ref } from 'vue'
import { useMeasuring } from '../../composables/use-measuring'
import type { Grid } from '../context'

interface Drawn {
  index: number
  row: object | undefined
}

/** Tells the row axis how high the drawn rows are, with what features have put below them. */
export function useRowHeights(
  { host, viewport, metrics, features }: Grid,
  layer: Readonly<Ref<HTMLElement | undefined>>,
  drawn: () => Drawn[],
): void {
  /** A row that has once been higher than the others must be measured again when it is no longer. */
  let isUsed = false
  function indexes(): number[] {
    const { autoRows } = metrics.value
    isUsed ||= autoRows || features.all('belowRow').length > 0
    // A row that is still loading has no height of its own, and must not be the one that is held still.
    return isUsed ? drawn().flatMap(({ index, row }) => (row || !autoRows ? index : [])) : []
  }
  const find = (mark: 'index' | 'below', index: number): Element | undefined =>
    layer.value?.querySelector(`:scope > [data-${mark}="${index}"]`) ?? undefined

  useMeasuring(
    'height',
    () =>
      indexes().flatMap((index) => [
        metrics.value.autoRows ? find('index', index) : undefined,
        find('below', index),
      ]),
    (heights) =>
      viewport.rowAxis.measure(
        indexes().flatMap((index, at): [number, number][] => {
          const own = metrics.value.autoRows ? heights[2 * at] : metrics.value.row
          const height = own + (find('below', index) ? heights[2 * at + 1] : 0)
          // A hidden element has no height to tell.
          return height ? [[index, height]] : []
        }),
        // A row stays under the pointer while its detail opens.
        features.all('belowRow').length > 0,
      ),
    () => host.props.autoHeight,
  )
}
