import { createMeasurer, type Measurer } from '../../composables/use-measuring'
import type { Grid } from '../context'

/** Tells the row axis how high the drawn rows are, with what features have put below them. */
function measureBody({ host, viewport, metrics, features }: Grid): Measurer {
  const layer = (): Element | null | undefined =>
    viewport.scroller.value?.querySelector(':scope > .wn-grid-body > .wn-grid-layer')
  // A row that is still loading has no height of its own, and must not be the one that is held still.
  const rows = (): HTMLElement[] => [
    ...(layer()?.querySelectorAll<HTMLElement>(
      `:scope > [data-index]:not([data-below]${metrics.value.autoRows ? ', [data-loading]' : ''}), :scope > * > [data-height]`,
    ) ?? []),
  ]
  const below = ({ dataset }: HTMLElement): Element | undefined =>
    layer()?.querySelector(`:scope > [data-below="${dataset.index}"]`) ?? undefined

  return createMeasurer(
    'height',
    () => rows().flatMap((row) => [metrics.value.autoRows ? row : undefined, below(row)]),
    (heights) =>
      viewport.rowAxis.measure(
        rows()
          .flatMap((row, at): [number, number][] => {
            // A group's header states its height.
            const own =
              Number(row.dataset.height) || (metrics.value.autoRows ? heights[2 * at] : metrics.value.row)
            const height = own + (below(row) ? heights[2 * at + 1] : 0)
            // A hidden element has no height to tell.
            return height ? [[Number(row.dataset.index), height]] : []
          })
          .sort(([a], [b]) => a - b),
        // A row stays under the pointer while its detail opens.
        features.all('belowRow').length > 0,
      ),
    () => host.props.autoHeight,
  )
}

/** Tells the viewport how much higher than usual the rows above or below the body are. */
function measureFixed({ host, viewport, metrics }: Grid, section: 'top' | 'bottom'): Measurer {
  const rows = `:scope > * > [data-section="${section}"]`
  return createMeasurer(
    'height',
    () => (metrics.value.autoRows ? [...(viewport.scroller.value?.querySelectorAll(rows) ?? [])] : []),
    (heights) =>
      (viewport.fixedGrowth[section] = heights.reduce(
        (sum, height) => sum + (height - metrics.value.row || 0),
        0,
      )),
    () => host.props.autoHeight,
  )
}

/**
 * Starts measuring a grid's rows, which a grid with rows of one height does without. It goes on for as long as the grid
 * does, since a row that has once been higher than the others must be measured again when it is no longer.
 */
export default function measureRows(grid: Grid): void {
  grid.viewport.measurers.value ??= {
    top: measureFixed(grid, 'top'),
    body: measureBody(grid),
    bottom: measureFixed(grid, 'bottom'),
  }
}
