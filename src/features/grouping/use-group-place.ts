import { nextTick, watch, type Ref } from 'vue'
import { focusedNear } from '../../composables/dom'
import { scaleOf } from '../../composables/use-pointer-drag'
import type { ScrollToItemOptions } from '../../composables/use-virtual-axis'
import type { CellPlace } from '../../grid-core/layout/use-cell-focus'
import type { GroupPath } from '../../query/aggregate/layout-types'
import type { Grouping } from './context'
import type { RowShape } from './use-row-shape'

/** A header, or a row by its place under its group's header. Unlike an index, it holds when groups open and close. */
interface Spot {
  index: number
  path: GroupPath
  /** 0 for the header itself. */
  below: number
}

export interface GroupPlace {
  /** As the grid's own, but a row that goes to the start comes to rest under the headers that stick there. */
  scrollTo(index: number, options?: ScrollToItemOptions): void
  /** Takes the focus to a group's header, also on an earlier page. */
  focusGroup(path: GroupPath): Promise<void>
}

/** Keeps the view and the focus with their groups, and clear of the headers that stick. */
export function useGroupPlace(grouping: Grouping, shape: Readonly<Ref<RowShape>>): GroupPlace {
  const { grid, source, open, rules } = grouping
  const { viewport, focus, paging, query } = grid
  const axis = viewport.rowAxis

  const covered = (index: number): number =>
    Math.min(source()?.headersAbove(index).length ?? 0, shape.value.stickyLevels) * shape.value.height
  const scrollTo: GroupPlace['scrollTo'] = (index, options = {}) => {
    const isToStart = (options.align ?? 'start') === 'start'
    axis.scrollTo(index, { ...options, offset: (options.offset ?? 0) - (isToStart ? covered(index) : 0) })
  }

  function spotAt(index: number): Spot | undefined {
    const rows = source()
    if (!rows || rows.stale) return undefined
    const header = rows.headerAt(index)
    const group = header ?? rows.headersAbove(index).at(-1)
    const position = rows.positionAt(index) ?? 0
    return group && { index, path: group.path, below: position - group.start }
  }

  /** Where a spot is now or, if it is out of sight, the header of the closed group that hides it. */
  function find({ path, below }: Spot): { index: number; isHidden: boolean } | undefined {
    const rows = source()
    for (let length = path.length; rows && length; length--) {
      const group = rows.all.find(path.slice(0, length))
      if (!group) continue
      const isHidden = length < path.length || (below > 0 && !group.isOpen)
      const index = rows.indexAt(group.start + (isHidden ? 0 : below))
      // Under an open group, the spot has gone for another reason, or is yet to load.
      return index < 0 || index >= rows.count || (isHidden && group.isOpen) ? undefined : { index, isHidden }
    }
  }

  const activeSpot = (): Spot | undefined =>
    focus.active.value.section === 'body' ? spotAt(focus.active.value.index) : undefined
  const viewNow = (): unknown[] => [query.value, rules.value, paging.window.value]
  const look = () => ({
    top: spotAt(axis.firstVisible.value),
    active: activeSpot(),
    place: focus.active.value,
    view: viewNow(),
    open: open.value,
  })
  // Noted after each render, since by the time that a change is heard of, the old places are gone.
  let seen: ReturnType<typeof look> | undefined
  watch(look, (now) => (seen = now), { flush: 'post', immediate: true })
  watch(
    focus.active,
    (place) => seen?.open === open.value && Object.assign(seen, { place, active: activeSpot() }),
    {
      flush: 'sync',
    },
  )

  /** With fewer rows, the active cell has fallen back on the last. */
  const isUnmoved = ({ section, index }: CellPlace): boolean =>
    focus.active.value.section === section &&
    focus.active.value.index === Math.min(index, grid.shown.count('body') - 1)

  watch([open, activeSpot], ([openNow], [openBefore]) => {
    if (!seen || viewNow().some((part, at) => part !== seen?.view[at])) return
    const { top, active, place } = seen
    const isToggled = openNow !== openBefore
    const view = isToggled && top && find(top)
    if (view && view.isHidden) scrollTo(view.index)
    else if (view && view.index !== top.index) axis.scrollTo(view.index)
    // When the data changes, the core follows a row of data by its key.
    const cell = active && isUnmoved(place) && (isToggled || !active.below) && find(active)
    if (cell && cell.index !== focus.active.value.index)
      focus.activate({ ...focus.active.value, index: cell.index })
  })

  watch(rules, () => {
    axis.scrollTo(0)
    if (focus.active.value.section === 'body') focus.activate({ ...focus.active.value, index: 0 })
  })

  /** The core brings the active row to the edge of the header, where it may lie under a group's. */
  function uncover(): void {
    const place = focus.active.value
    const scroller = viewport.scroller.value
    const row = place.section === 'body' && covered(place.index) && focus.elementAt(place)?.parentElement
    if (!row || !scroller) return
    const top = (row.getBoundingClientRect().top - scroller.getBoundingClientRect().top) / scaleOf(scroller).y
    if (top < viewport.headHeight.value + covered(place.index) - 1) scrollTo(place.index)
  }
  watch(focus.active, () => focus.isMoving() && nextTick(uncover))

  return {
    scrollTo,
    async focusGroup(path) {
      const hadFocus = viewport.scroller.value?.contains(focusedNear(viewport.scroller.value))
      const start = source()?.all.find(path)?.start
      const page = paging.window.value
      if (start === undefined) return
      if (page && start < page.skip) paging.store.setPage(Math.floor(start / page.take))
      await nextTick()
      const index = source()?.indexAt(start) ?? -1
      if (index < 0 || !hadFocus) return
      const { column } = focus.active.value
      // A row that can be seen stays where it is, also when it sticks.
      if (index === focus.active.value.index)
        focus.elementAt(focus.active.value)?.focus({ preventScroll: true })
      else await focus.moveTo({ section: 'body', index, column })
      uncover()
    },
  }
}
