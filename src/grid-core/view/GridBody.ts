import { computed, defineComponent, h, onBeforeUpdate, onUpdated } from 'vue'
import { useGrid } from '../context'
import { duplicateKeyError } from '../../query/keys'
import type { Key } from '../../query/types'
import { GridRow } from './GridRow'

/** The rows in and near the viewport, and the one with the active cell. */
export const GridBody = /* @__PURE__ */ defineComponent(
  () => {
    const { host, viewport, shown, focus, problems, sections } = useGrid()
    const { start, end, extent, layerOffset, positionOf } = viewport.rowAxis

    const drawn = computed(() => {
      const indexes = Array.from({ length: end.value - start.value }, (_, step) => start.value + step)
      const { section, index: kept } = focus.active.value
      if (section === 'body' && kept < start.value) indexes.unshift(kept)
      if (section === 'body' && kept >= end.value) indexes.push(kept)
      const seen = new Set<Key | undefined>()
      let duplicate: Key | undefined
      const items = indexes.map((index) => {
        const rowKey = shown.keyAt('body', index)
        const isRepeated = rowKey !== undefined && seen.has(rowKey)
        if (isRepeated) duplicate = rowKey
        seen.add(rowKey)
        // Positions are numbers and keys are text, so that neither is taken for the other.
        const key = rowKey === undefined || isRepeated ? index : `${typeof rowKey}${rowKey}`
        return { key, index, rowKey, row: shown.rowAt('body', index) }
      })
      return { items, duplicate }
    })
    const duplicate = computed(() => drawn.value.duplicate)
    problems.follow(() =>
      duplicate.value === undefined ? undefined : duplicateKeyError(host.props.primaryKey, duplicate.value),
    )

    let restoreFocus: () => void
    onBeforeUpdate(() => (restoreFocus = focus.guard()))
    onUpdated(() => restoreFocus())

    return () =>
      h(
        'div',
        {
          class: 'wn-grid-body',
          role: sections.counts.value.body ? 'rowgroup' : undefined,
          style: { width: `${viewport.places.value.width}px`, height: `${extent.value}px` },
        },
        h(
          'div',
          { class: 'wn-grid-layer', style: { top: `${layerOffset.value}px` } },
          drawn.value.items.map((item) =>
            h(GridRow, {
              ...item,
              section: 'body',
              top: positionOf(item.index),
              activeColumn: focus.activeColumnIn('body', item.index),
            }),
          ),
        ),
      )
  },
  { name: 'GridBody' },
)
