import { h, type VNode } from 'vue'
import type { Grid } from '../../grid-core/context'
import type { Emit } from '../../grid-core/feature'
import { used } from '../../grid-core/keys'
import { cellRangeMessages } from '../../locale/en/cell-range'
import { isOneCell } from './boxes'
import type { RangeGrid } from './context'
import { menuItems } from './menu-items'
import { isForTickedRows, useRangeKeys } from './range-keys'
import { useRangePointer } from './range-pointer'
import RangeFigures from './RangeFigures.vue'
import RangeNotice from './RangeNotice.vue'
import { refusedMarks } from './refused-marks'
import type { WnCellRangeEmits } from './types'
import { useCommands, type Commands } from './use-commands'
import type { Ranges } from './use-ranges'
import { useSummary } from './use-summary'

export interface RangeKit extends Pick<Commands, 'paste'> {
  renderSummary(): VNode[] | undefined
}

/** Adds the gestures and commands of ranges to a grid, until the current scope ends. */
export default function createRangeKit(core: Grid, ranges: Ranges, emit: Emit<WnCellRangeEmits>): RangeKit {
  const grid: RangeGrid = { ...core, ranges, text: core.translate(cellRangeMessages) }
  const commands = useCommands(grid, emit)
  const { shortfall } = commands
  const summary = useSummary(grid)
  const dismiss = (): void => (shortfall.value = undefined)
  useRangeKeys(grid, commands)

  grid.features.add({
    ...useRangePointer(grid, commands),
    decorateRow: refusedMarks(shortfall),
    parts: [
      {
        area: 'below',
        isShown: () => shortfall.value,
        render: () => shortfall.value && h(RangeNotice, { shortfall: shortfall.value, onDismiss: dismiss }),
      },
    ],
    menuItems: async (target) => menuItems(grid, commands, target),
    copyCells: (place, withHeaders) =>
      ranges.isCell(place) && !isForTickedRows(grid, place) ? commands.copy(withHeaders) : undefined,
    // This one is not captured, so that an editor's Escape comes first.
    onKeydown({ key }) {
      if (key !== 'Escape') return false
      if (!ranges.boxes.value.length || isOneCell(ranges.boxes.value))
        return shortfall.value && used(dismiss())
      ranges.kept = []
      return used(ranges.collapse())
    },
  })

  return {
    paste: commands.paste,
    renderSummary: () => summary.value && [h(RangeFigures, { summary: summary.value })],
  }
}
