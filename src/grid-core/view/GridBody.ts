import {
  cloneVNode,
  computed,
  defineComponent,
  getCurrentScope,
  h,
  onBeforeUpdate,
  onUpdated,
  shallowRef,
  watch,
  type VNode,
} from 'vue'
import { useOnDemand } from '../../composables/use-on-demand'
import { duplicateKeyError } from '../../query/keys'
import type { Key } from '../../query/types'
import { useGrid } from '../context'
import type { HoldRow } from './follow-focused-row'
import { GridRow } from './GridRow'
import { useMeasured } from './use-measured'

export interface Item {
  key: string | number
  index: number
  rowKey: Key | undefined
  row: object | undefined
}

interface DrawnRows {
  items: Item[]
  /** A key that two of the rows share. */
  duplicate: Key | undefined
}

/** The rows in and near the viewport, and the one with the active cell. */
export const GridBody = /* @__PURE__ */ defineComponent(
  () => {
    const grid = useGrid()
    const { host, rows, columns, viewport, shown, focus, problems, sections, features, metrics } = grid
    const { start, end, extent, layerOffset, positionOf, sizeOf } = viewport.rowAxis

    const holdFocusedRow = shallowRef<HoldRow>()
    const drawn = computed((before?: DrawnRows): DrawnRows => {
      const indexes = Array.from({ length: end.value - start.value }, (_, step) => start.value + step)
      const { section, index: kept } = focus.active.value
      if (section === 'body' && kept < start.value) indexes.unshift(kept)
      if (section === 'body' && kept >= end.value) indexes.push(kept)
      const { groups } = rows.value
      // The headers above the view stick to its top.
      for (const index of groups?.above(start.value) ?? []) if (!indexes.includes(index)) indexes.push(index)
      if (groups) indexes.sort((a, b) => a - b)

      const seen = new Set<Key | undefined>()
      let duplicate: Key | undefined
      const items = indexes.map((index): Item => {
        const rowKey = shown.keyAt('body', index)
        const isRepeated = rowKey !== undefined && seen.has(rowKey)
        if (isRepeated) duplicate = rowKey
        seen.add(rowKey)
        // Positions are numbers and keys are text, so that neither is taken for the other.
        const key =
          rowKey === undefined || isRepeated ? (groups?.idAt(index) ?? index) : `${typeof rowKey}${rowKey}`
        return { key, index, rowKey, row: shown.rowAt('body', index) }
      })
      return { items: holdFocusedRow.value?.(items, before?.items) ?? items, duplicate }
    })
    const duplicate = computed(() => drawn.value.duplicate)
    problems.follow(() =>
      duplicate.value === undefined ? undefined : duplicateKeyError(host.props.primaryKey, duplicate.value),
    )

    let restoreFocus: () => void
    onBeforeUpdate(() => (restoreFocus = focus.guard()))
    onUpdated(() => restoreFocus())

    const layer = shallowRef<HTMLElement>()
    useMeasured(grid, 'body')
    const measureRows = useOnDemand(
      () => import('./measure-rows'),
      () => metrics.value.autoRows,
    )
    watch(measureRows, (measure) => measure?.(grid))
    const followFocusedRow = useOnDemand(
      () => import('./follow-focused-row'),
      () =>
        features.all('belowRow').length > 0 ||
        columns.all.value.some((column) => column.editable || column.slot('cell')),
    )
    const scope = getCurrentScope()
    watch(
      [followFocusedRow, layer],
      ([follow, element]) => (holdFocusedRow.value = element && scope?.run(() => follow?.(grid, element))),
    )
    // Until they can be measured, as on a server, rows of any height follow one another.
    const flows = (): boolean => metrics.value.autoRows && !measureRows.value && !start.value

    function renderRow(item: Item): VNode[] {
      const { index, rowKey, row } = item
      const header = features.all('groupRow')[0]?.(index, item.key)
      if (header) return [header]
      const top = flows() ? 0 : positionOf(index)
      const nodes = [
        h(GridRow, { ...item, section: 'body', top, activeColumn: focus.activeColumnIn('body', index) }),
      ]
      const below = features
        .all('belowRow')
        .map((render) => render({ section: 'body', index, key: rowKey, row }))
        .find(Boolean)
      if (below)
        nodes.push(
          cloneVNode(below, {
            key: `below${item.key}`,
            'data-below': index,
            // The axis knows the height of the two together, so under a row of any height it is placed by its end.
            style: metrics.value.autoRows
              ? { bottom: flows() ? 0 : `${-top - sizeOf(index)}px` }
              : { top: `${top + metrics.value.row}px` },
          }),
        )
      return nodes
    }

    return () =>
      h(
        'div',
        {
          class: 'wn-grid-body',
          role: sections.counts.value.body ? 'rowgroup' : undefined,
          'data-flow': flows() ? '' : undefined,
          style: {
            width: `${viewport.places.value.width}px`,
            [flows() ? 'minHeight' : 'height']: `${extent.value}px`,
          },
        },
        h(
          'div',
          { ref: layer, class: 'wn-grid-layer', style: { top: `${layerOffset.value}px` } },
          drawn.value.items.flatMap(renderRow),
        ),
      )
  },
  { name: 'GridBody' },
)
