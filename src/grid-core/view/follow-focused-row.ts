import { useEventListener } from '@vueuse/core'
import { shallowRef, watch } from 'vue'
import { keepFocusedChild } from '../../components/common/keep-focused-child'
import { focusedNear } from '../../composables/dom'
import type { Key } from '../../query/types'
import type { Grid } from '../context'
import type { Item } from './GridBody'

/** Gets the rows that are about to be drawn and those that were, and gives the ones to draw. */
export type HoldRow = (items: Item[], before?: Item[]) => Item[]

/** How far to look among remote rows, of which few are loaded and there may be billions. */
const remoteReach = 1000

/**
 * While a control in a row or under it has the focus, the active cell goes wherever new data or a sort takes that row,
 * which therefore stays drawn.
 */
export default function followFocusedRow(
  { rows, shown, focus, viewport }: Grid,
  layer: HTMLElement,
): HoldRow {
  /** The row with the focus, while a long sort has not come to it yet. */
  const awaitedKey = shallowRef<Key>()
  let held: { element: HTMLElement; key: Key; index: number } | undefined

  function noteFocus(): void {
    const focused = focusedNear(layer)
    const element = ([...layer.children] as HTMLElement[]).find((child) => child.contains(focused))
    // An editor has its own way to stay with its row.
    const cell = focus.cellOf(focused)?.element
    const isInControl = element && cell !== focused && !cell?.matches('[data-editing]')
    if (isInControl && element === held?.element) return
    const index = Number(element?.dataset.index ?? element?.dataset.below)
    const key = isInControl ? shown.keyAt('body', index) : undefined
    held = element && key !== undefined ? { element, key, index } : undefined
    awaitedKey.value = undefined
  }

  /** Outwards, since most moves are short. */
  function find(key: Key, near: number): number | undefined {
    const { count, partial, keyAt } = rows.value
    const from = Math.min(near, count - 1)
    for (let distance = 0; distance < (partial ? remoteReach : count); distance++) {
      if (from + distance < count && keyAt(from + distance) === key) return from + distance
      if (distance && distance <= from && keyAt(from - distance) === key) return from - distance
    }
  }

  watch([focus.active, focus.activeKey], ([place]) => {
    awaitedKey.value = undefined
    const hasFocus = held?.element.contains(focusedNear(layer))
    if (!held || !hasFocus || place.section !== 'body' || focus.isMoving()) return
    const { count, partial, groups, rowAt } = rows.value
    let index = focus.activeKey() === held.key ? place.index : find(held.key, held.index)
    if (index === undefined && !partial && !rowAt(count - 1) && !groups?.idAt(count - 1)) {
      awaitedKey.value = held.key
      index = count - 1
    }
    if (index === undefined) return
    held.index = index
    if (index !== place.index) focus.activate({ ...place, index })
  })

  // The browser would scroll to the caret, but a far row is not drawn at its true place.
  function reveal(): void {
    const { start, end, scrollTo } = viewport.rowAxis
    if (held && (held.index < start.value || held.index >= end.value))
      scrollTo(held.index, { align: 'nearest' })
  }

  keepFocusedChild(layer)
  noteFocus()
  useEventListener(layer, 'focusin', noteFocus)
  useEventListener(layer, 'beforeinput', reveal)

  // A remote cache may drop the active row while it is out of view. The row stays as it was drawn until it is loaded
  // again, here or elsewhere, so that what has the focus in it or below it is not unmounted.
  let isHolding = false
  return (items, before) => {
    const { start, end } = viewport.rowAxis
    const kept = focus.active.value.index
    const isAwaited = awaitedKey.value !== undefined
    const last = before?.find(({ index, rowKey }) =>
      isAwaited ? rowKey === awaitedKey.value : index === kept,
    )
    isHolding =
      (items.length > end.value - start.value || isHolding || isAwaited) &&
      !!last?.row &&
      !shown.rowAt('body', kept) &&
      items.every(({ rowKey }) => rowKey !== last.rowKey)
    return isHolding && last
      ? items.map((item) => (item.index === kept ? { ...last, index: kept } : item))
      : items
  }
}
