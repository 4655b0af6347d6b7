import { useEventListener } from '@vueuse/core'
import { computed, nextTick, shallowRef } from 'vue'
import { inlineStep } from '../../composables/direction'
import type { Grid } from '../../grid-core/context'
import { isActivation } from '../../grid-core/keys'
import { rowDragMessages } from '../../locale/en/row-drag'
import { clamp } from '../../virtual/scale'
import { depthAt, isCarried, type DropPlace } from './drop-place'
import type { HeldRows, RowMove } from './use-row-move'

/** Moving rows by keys. The focus stays on the handle meanwhile. Returns the function that grabs a row. */
export function useKeyMove(grid: Grid, move: RowMove): (index: number) => void {
  const { source, viewport, announcer, focus } = grid
  const t = grid.translate(rowDragMessages)
  const grabbed = shallowRef<HeldRows>()
  const count = (): number => source.value.count
  const carries = (index: number): boolean =>
    !!grabbed.value && index >= 0 && index < count() && isCarried(grid, grabbed.value.keys.value, index)

  /** The places before and after a row that moves are the same, and the upper one stands for both. */
  function above(index: number): number {
    while (carries(index - 1)) index--
    return index
  }
  function below(index: number): number {
    while (carries(index)) index++
    return index
  }

  /** Only `mayNest` makes the rows the first children of the row above. */
  function placeAt(wanted: number, depth: number, mayNest = false): DropPlace {
    const index = above(clamp(wanted, 0, count()))
    if (!source.value.hierarchy || !index) return { index, depth: 0 }
    const least = below(index) < count() ? depthAt(grid, below(index)) : 0
    return { index, depth: clamp(depth, least, Math.max(least, depthAt(grid, index - 1) + Number(mayNest))) }
  }

  function nextPlace({ key }: KeyboardEvent, { index, depth }: DropPlace): DropPlace | undefined {
    const step = inlineStep(key, viewport.isRtl())
    if (step) return placeAt(index, depth + step, true)
    const page = Math.max(1, viewport.rowAxis.lastVisible.value - viewport.rowAxis.firstVisible.value)
    const rows = ({ ArrowUp: -1, ArrowDown: 1, PageUp: -page, PageDown: page } as Record<string, number>)[key]
    if (rows) return placeAt((rows < 0 ? above(index) : below(index)) + rows, depth)
    return key === 'Home' || key === 'End' ? placeAt(key === 'Home' ? 0 : count(), 0) : undefined
  }

  function goTo(place: DropPlace): void {
    const { index, depth } = (move.place.value = place)
    // The row on the far side of the line comes into view too.
    const isAtTop = index <= viewport.rowAxis.firstVisible.value
    const beside = clamp(isAtTop ? index - 1 : index, 0, count() - 1)
    viewport.rowAxis.scrollTo(beside, { align: 'nearest' })
    if (grid.host.props.autoHeight)
      focus.elementAt({ section: 'body', index: beside, column: 0 })?.scrollIntoView?.({ block: 'nearest' })
    const text = index
      ? t('rowDragAfter', { row: move.labelAt(index - 1) })
      : t('rowDragBefore', { row: move.labelAt(Math.min(below(0), count() - 1)) })
    announcer.say(source.value.hierarchy ? t('rowDragLevel', { place: text, level: depth + 1 }) : text)
  }

  function onKeydown(event: KeyboardEvent): void {
    if (event.key === 'Tab') return move.cancel()
    // No key may edit, select or delete while rows are in the air.
    event.stopPropagation()
    const next = move.place.value && nextPlace(event, move.place.value)
    if (next) goTo(next)
    else if (event.key === 'Escape') {
      move.cancel()
      void focus.resume()
    } else if (!isActivation(event)) return
    else if (!event.repeat) move.drop()
    event.preventDefault()
  }

  const scroller = computed(() =>
    grabbed.value && grabbed.value === move.held.value ? viewport.scroller.value : null,
  )
  useEventListener(scroller, 'keydown', onKeydown, { capture: true })
  useEventListener(scroller, 'pointerdown', move.cancel, { capture: true })
  useEventListener(scroller, 'focusout', async () => {
    // Later, because a row also loses the focus for a moment when a render moves its element.
    await nextTick()
    if (!focus.elementAt(focus.active.value)?.matches('[data-type="drag"]:focus')) move.cancel()
  })

  return (index) => {
    const held = (grabbed.value = move.grab(index))
    if (!held) return
    move.place.value = { index, depth: depthAt(grid, index) }
    const announce = (): unknown =>
      move.held.value === held && announcer.say(t('rowDragGrabbed', { rows: move.describe(held) }))
    held.allKeys.then(announce, move.cancel)
  }
}
