import { h, shallowRef } from 'vue'
import { WnGrid, WnGrouping } from 'vue-winnow'
import { winnowKit } from './winnow-parts.js'

const summaries = { quantity: ['average'], price: ['sum'] }
const grouping = shallowRef()
const state = shallowRef({ modelValue: [], openLevels: 0 })
const GroupedGrid = (_, { attrs }) =>
  h(WnGrid, { ...attrs, columns: withSummaries(attrs.columns) }, () =>
    h(WnGrouping, { ref: grouping, ...state.value }),
  )
GroupedGrid.inheritAttrs = false

let summed
const withSummaries = (columns) =>
  (summed ??= columns.map((column) => ({ ...column, summaries: summaries[column.field] })))

const kit = winnowKit(GroupedGrid)

export default {
  ...kit,
  sort: undefined,
  /** The summary row is worked out after the groups, and must not run on into the next step. */
  async settle() {
    const idleTime = () =>
      new Promise((resolve) => requestIdleCallback((idle) => resolve(idle.timeRemaining())))
    for (let quiet = 0; quiet < 3;) quiet = (await idleTime()) > 10 ? quiet + 1 : 0
  },
  group: (fields) =>
    (state.value = { modelValue: fields.map((field) => ({ field })), openLevels: fields.length - 1 }),
  toggle: (_, path, isOpen) => grouping.value[isOpen ? 'openGroup' : 'closeGroup'](path),
  total: () => kit.total() - document.querySelectorAll('[role=row][data-section^=summar]').length,
  cells: (row) =>
    row.dataset.kind === 'group'
      ? row.querySelectorAll('.wn-group-value, .wn-group-count, .wn-group-total-value')
      : row.children,
}
