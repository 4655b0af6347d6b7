import { useEventListener } from '@vueuse/core'
import { computed, effectScope, h, watch } from 'vue'
import { bindModel } from '../../composables/bind-model'
import { focusedNear } from '../../composables/dom'
import { useOnDemand } from '../../composables/use-on-demand'
import type { Emit, GridFeature } from '../../grid-core/feature'
import { decorations } from './decorate'
import type { RangeKit } from './range-kit'
import { mistakeInRanges } from './store'
import type { CellRange, WnCellRangeEmits, WnCellRangeProps } from './types'
import { useRanges } from './use-ranges'

/** Rectangles of selected cells. What is done to them and with them loads on demand. */
export function cellRange(props: Readonly<WnCellRangeProps>, emit: Emit<WnCellRangeEmits>): GridFeature {
  return {
    worksOnAnyTable: true,
    setup(grid) {
      const { problems, columns, focus } = grid
      const { scroller } = grid.viewport
      const ranges = useRanges(grid)
      const { store } = ranges

      const mistake = computed(() => mistakeInRanges(props.modelValue ?? []))
      bindModel<CellRange[]>({
        prop: () => (mistake.value ? undefined : (props.modelValue ?? undefined)),
        get: () => store.ranges,
        set: store.set,
        emit: (value) => emit('update:modelValue', value),
      })
      problems.follow(() => mistake.value)
      problems.follow(() => {
        const unknown = store.ranges.flatMap((range) => range.columns ?? []).find((one) => !columns.find(one))
        return unknown !== undefined && columns.all.value.length
          ? new Error(`A cell range names "${unknown}", which is not a column.`)
          : undefined
      })

      const module = useOnDemand(() => import('./range-kit'))
      const scope = effectScope()
      let kit: RangeKit | undefined
      watch(module, (create) => (kit = scope.run(() => create?.(grid, ranges, emit))), { flush: 'sync' })

      // A browser sends this to the body unless text is selected, and its data can only be read at once.
      useEventListener(
        () => scroller.value?.ownerDocument,
        'paste',
        (event: ClipboardEvent) => {
          const focused = focusedNear(scroller.value)
          const isOnCell = focused && focus.cellOf(focused)?.element === focused
          if (event.defaultPrevented || !isOnCell || !ranges.canWrite()) return
          const text = event.clipboardData?.getData('text/plain')
          if (!text || !ranges.isCell(focus.active.value)) return
          event.preventDefault()
          const target = { boxes: ranges.targets(), epoch: ranges.epoch() }
          void problems.attempt(async () => {
            if (!kit) await module.load()
            await kit?.paste(text, target)
          })
        },
      )

      return {
        ...decorations(grid, ranges),
        // The footer and the room in it are there from the start, so that no row moves under a drag.
        wantsRowCount: () => true,
        parts: [
          {
            area: 'status',
            isShown: () => true,
            render: () => h('span', { class: 'wn-range-summary' }, module.value && kit?.renderSummary()),
          },
        ],
      }
    },
  }
}
