import { defineComponent, h, provide, type Component, type InjectionKey } from 'vue'
import { awaitOnServer, useOnDemand, type OnDemand } from '../../composables/use-on-demand'
import type { GridColumn } from '../../grid-core/columns/column-types'
import { injectPart, useGrid } from '../../grid-core/context'

const chipsKey: InjectionKey<OnDemand<Component>> = /* @__PURE__ */ Symbol()

/** The row loads the chips for all its cells, so that a cell which scrolls into view has them at once. */
export function provideChips(isNeeded: () => boolean): void {
  provide(
    chipsKey,
    useOnDemand<Component>(() => import('./FilterChips.vue'), isNeeded),
  )
}

/**
 * A column's chips, whose code loads on demand. A server waits for it. A browser that is still waiting draws the outline
 * of `FilterChips` with no children, and hydration leaves the server's chips inside that as they are.
 */
export const ChipsOnDemand = /* @__PURE__ */ defineComponent(
  (props: { column: GridColumn }, { emit }) => {
    const { filtering } = useGrid()
    const chips = injectPart(chipsKey)
    awaitOnServer(chips)
    const open = (place?: number): void => emit('open', place)

    return () => {
      const { column } = props
      if (chips.value) return h(chips.value, { column, onOpen: open })
      // The key drops the server's chips once they are out of date.
      const key = JSON.stringify(filtering.columnFilter(column.field))
      return [h('span', { key, class: 'wn-filter-chips', onClick: () => open() }), null]
    }
  },
  { name: 'ChipsOnDemand', props: ['column'], emits: ['open'] },
)
