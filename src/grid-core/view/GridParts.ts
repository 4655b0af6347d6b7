import { Fragment, h, type FunctionalComponent } from 'vue'
import { useGrid, type Grid } from '../context'
import type { Area, Part } from '../feature'

const partsIn = ({ features }: Grid, area: Area): Part[] =>
  features
    .all('parts')
    .flat()
    .filter((part) => part.area === area)

export const hasParts = (grid: Grid, area: Area): boolean =>
  partsIn(grid, area).some((part) => part.isShown())

/** Draws what the features put in one area. Each part keeps its place, and so its state, when another comes or goes. */
export const GridParts: FunctionalComponent<{ area: Area }> = ({ area }) =>
  partsIn(useGrid(), area).map((part) => (part.isShown() ? h(Fragment, [part.render()]) : null))
GridParts.props = ['area']
