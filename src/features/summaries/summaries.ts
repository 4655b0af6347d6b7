import { h, nextTick, shallowRef } from 'vue'
import { useOnDemand } from '../../composables/use-on-demand'
import type { Contributions, GridFeature } from '../../grid-core/feature'
import type { SummariesProps } from './types'

/** The height of one summary, and the padding around a column's summaries. */
const lineHeight = 22
const padding = 14

/** A band of totals under the rows. */
export const summaries: GridFeature<SummariesProps> = {
  setup({ arrangement }, props) {
    function height(): number {
      const lines = arrangement.visible.value.reduce(
        (most, { column }) => Math.max(most, (column.hasValue && column.summaries?.length) || 0),
        0,
      )
      return lines && lines * lineHeight + padding
    }
    const SummaryRow = useOnDemand(() => import('./SummaryRow.vue'), height)
    const row = shallowRef<Pick<Contributions, 'totals'>>()
    function render() {
      const style = { height: `${height()}px` }
      return SummaryRow.value
        ? h(SummaryRow.value, { ref: row, style, given: props.summaryValues })
        : h('div', { style })
    }
    return {
      band: { section: 'summary', side: 'foot', height, render },
      async totals(signal) {
        if (height()) await SummaryRow.load()
        await nextTick()
        return row.value?.totals?.(signal)
      },
    }
  },
}
