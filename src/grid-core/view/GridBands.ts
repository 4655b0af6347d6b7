import { h, type FunctionalComponent } from 'vue'
import { SlotContent } from '../../components/common/SlotContent'
import { useGrid } from '../context'
import type { Band } from '../feature'

/** Draws the features' bands on one side of the rows. */
export const GridBands: FunctionalComponent<Pick<Band, 'side' | 'aboveHeader'>> = ({ side, aboveHeader }) =>
  useGrid()
    .sections.bands(side, aboveHeader)
    .map(({ section, render }) => h(SlotContent, { key: section, content: render }))
GridBands.props = ['side', 'aboveHeader']
