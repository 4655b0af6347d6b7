import { computed, defineComponent, h, type VNode, type VNodeChild } from 'vue'
import { SlotContent } from '../../components/common/SlotContent'
import { chevronEndIcon } from '../../components/icon/tool-paths'
import { WnIcon } from '../../components/icon/WnIcon'
import { stableComputed } from '../../composables/stable-computed'
import type { GridColumn } from '../../grid-core/columns/column-types'
import type { PlacedColumn } from '../../grid-core/columns/place-columns'
import { nameOf, summariesOf, useSummaryLines } from '../../grid-core/columns/summary-lines'
import type { Attributes } from '../../grid-core/feature'
import type { PlacedGroup } from '../../query/aggregate/layout-types'
import type { Grouping } from './context'
import { nameOfGroup } from './group-name'
import type { GroupTotals } from './group-totals'
import type { GroupSlotProps } from './types'
import type { GroupTicks } from './use-group-ticks'
import type { RowShape } from './use-row-shape'

interface Props {
  grouping: Grouping
  shape: RowShape
  ticks: GroupTicks
  totals: GroupTotals
  index: number
  /** -1 when the active cell is in another row. */
  activeColumn: number
}

/** The header of a group: its name and count in the first cell of data, and each column's summaries in that column. */
export const GroupRow = /* @__PURE__ */ defineComponent(
  (props: Props) => {
    const { grouping, ticks } = props
    const { grid, t, slots } = grouping
    const { viewport, sections, focus, columns } = grid
    const linesOf = useSummaryLines(grid)

    const placed = stableComputed(() => grouping.source()?.headerAt(props.index))
    // Kept apart from its place, so that an app's own summaries are not worked out again when another group opens.
    const figures = stableComputed(() => {
      const group = placed.value
      return group && { path: group.path, count: group.count, values: group.values }
    })
    const totalOf = props.totals.follow(figures)
    const totals = computed((): GroupSlotProps['summaries'] => {
      const summed = columns.all.value.filter((column) => summariesOf(column).length)
      const totalsIn = (column: GridColumn): [string, unknown][] =>
        summariesOf(column).map((one) => [nameOf(one), totalOf(column, one)])
      return Object.fromEntries(summed.map((column) => [column.field, Object.fromEntries(totalsIn(column))]))
    })

    function name({ path, count, isOpen }: PlacedGroup): VNodeChild {
      const { column, text } = nameOfGroup(grouping, path)
      const content = slots.value.default
      if (content && column) {
        const [level, summaries] = [path.length, totals.value]
        const scope = { value: path[level - 1], text, path, count, level, isOpen, column, summaries }
        return h('span', { class: 'wn-grid-text' }, [
          h(SlotContent, { content, scope: scope satisfies Record<keyof GroupSlotProps, unknown> }),
        ])
      }
      return [
        h('span', { class: 'wn-group-column' }, `${column?.header ?? ''} `),
        h('span', { class: 'wn-grid-text wn-group-value' }, text),
        h('span', { class: 'wn-group-count' }, ` ${grid.t('gridRowCount', { count })} `),
      ]
    }

    /** The name slides along a rail as wide as the row, to stay in view while the columns scroll. */
    function lead(group: PlacedGroup, { pinned }: PlacedColumn): VNode {
      const { all, firstOfData, width } = viewport.places.value
      const inset = all.slice(0, firstOfData).reduce((sum, service) => sum + service.width, 0)
      const room = Math.min(props.shape.room, width - inset)
      const style = {
        width: `${pinned ? room : width - inset}px`,
        '--_inset': `${inset}px`,
        '--_room': `${room}px`,
      }
      return h('div', { class: 'wn-group-rail', style }, [
        h('div', { class: 'wn-group-name' }, [
          h(WnIcon, { class: 'wn-group-toggle', path: chevronEndIcon }),
          name(group),
        ]),
      ])
    }

    function checkbox(group: PlacedGroup): VNode {
      return h('span', {
        class: 'wn-grid-checkbox',
        role: 'checkbox',
        'aria-checked': ticks.stateOf(group),
        'aria-label': t('groupingSelect', { group: nameOfGroup(grouping, group.path).text }),
      })
    }

    function cell(group: PlacedGroup, place: PlacedColumn): VNode {
      const { column, index } = place
      const own: Attributes = { ...place.attributes, tabindex: index === props.activeColumn ? 0 : -1 }
      if (ticks.standsIn(place))
        return h('div', { ...own, onClick: (event: Event) => ticks.toggle(group, event) }, [checkbox(group)])
      const lines = column ? linesOf(column, (summary) => totals.value[column.field]?.[nameOf(summary)]) : []
      const isLead = index === viewport.places.value.firstOfData
      return h('div', { ...own, 'data-lead': isLead ? '' : undefined }, [
        isLead ? lead(group, place) : null,
        ...lines.map(({ label, text }) =>
          h('div', { class: 'wn-group-total' }, [
            h('span', { class: 'wn-group-total-label' }, `${label} `),
            h('span', { class: 'wn-group-total-value' }, text ?? '—'),
          ]),
        ),
      ])
    }

    return () => {
      const group = placed.value
      if (!group) return null
      const { all, firstOfData } = viewport.places.value
      const drawn = focus.drawnColumns.value
      const attributes = {
        class: 'wn-grid-row',
        ...sections.rowAttributes('body', props.index),
        'data-kind': 'group',
        'data-height': props.shape.height,
        'data-stacked': props.shape.isStacked ? '' : undefined,
        'aria-level': group.path.length,
        'aria-expanded': group.isOpen,
        'aria-posinset': group.place + 1,
        'aria-setsize': group.siblings,
      }
      const cells = all.filter((place) => place.index === firstOfData || drawn.includes(place))
      return h(
        'div',
        attributes,
        cells.map((place) => cell(group, place)),
      )
    }
  },
  { name: 'GroupRow', props: ['grouping', 'shape', 'ticks', 'totals', 'index', 'activeColumn'] },
)
