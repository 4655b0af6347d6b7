import { h, inject, provide, type InjectionKey, type VNode } from 'vue'
import { awaitOnServer, useOnDemand } from '../../composables/use-on-demand'
import type { GridColumn } from '../columns/column-types'
import type { Grid } from '../context'

type DrawChips = (column: GridColumn, value: unknown, row: object) => VNode

const chipsKey: InjectionKey<DrawChips> = /* @__PURE__ */ Symbol()

/**
 * Loads the code of chips for a grid that has a `multiple` column. A server waits for it. A browser that is still waiting
 * draws their box with no children, and hydration leaves the server's chips inside that as they are.
 */
export function provideCellChips({ columns, metrics }: Grid): void {
  const isNeeded = (): boolean => columns.all.value.some(({ multiple }) => multiple)
  const draw = useOnDemand(() => import('./cell-chips'), isNeeded)
  if (isNeeded()) awaitOnServer(draw)

  provide(chipsKey, (column, value, row) => {
    if (draw.value) return draw.value(column, value, row, metrics.value)
    // The key drops the server's chips once they are out of date.
    const text = column.toText(value, row)
    return h('span', { key: text, class: 'wn-grid-chips', 'data-text': text })
  })
}

export const useCellChips = (): DrawChips | undefined => inject(chipsKey)
