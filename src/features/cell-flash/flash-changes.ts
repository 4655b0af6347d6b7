import { watch } from 'vue'
import { windowOf } from '../../composables/dom'
import type { GridColumn } from '../../grid-core/columns/column-types'
import type { Grid } from '../../grid-core/context'
import type { RowPlace } from '../../grid-core/layout/use-sections'
import type { Key } from '../../query/types'

type Flash = 'up' | 'down' | 'changed'
type DrawnRows = Map<Key, RowPlace & { row: object }>

function drawnRows({ shown, viewport }: Grid): DrawnRows {
  const drawn: DrawnRows = new Map()
  for (const section of ['body', 'top', 'bottom'] as const) {
    const { start, end } = viewport.rowAxis
    const [first, last] = section === 'body' ? [start.value, end.value] : [0, shown.count(section)]
    for (let index = first; index < last; index++) {
      const { key, row } = shown.at({ section, index })
      if (key !== undefined && row) drawn.set(key, { section, index, row })
    }
  }
  return drawn
}

/** A cell flashes only for a change that can be seen. */
function flashOf({ read, toText }: GridColumn, before: object, now: object): Flash | undefined {
  const [old, value] = [read(before), read(now)]
  if (Object.is(old, value) || toText(old, before) === toText(value, now)) return undefined
  const isNumber = (cell: unknown): cell is number => typeof cell === 'number' || typeof cell === 'bigint'
  return isNumber(old) && isNumber(value) ? (value > old ? 'up' : 'down') : 'changed'
}

const running = /* @__PURE__ */ new WeakMap<HTMLElement, Animation>()

function millisecondsOf(time: string): number {
  return parseFloat(time) * (time.trim().endsWith('ms') ? 1 : 1000) || 0
}

// Not a CSS animation, which would start again each time that its row moves, and not for a second change.
function flash(cell: HTMLElement, kind: Flash, duration: number): void {
  running.get(cell)?.cancel()
  const animation = cell.animate(
    { backgroundColor: ['var(--_flash)', 'var(--_flash)'], offset: [0, 0.3] },
    duration,
  )
  running.set(cell, animation)
  cell.dataset.flash = kind
  animation.onfinish = () => delete cell.dataset.flash
}

/** Tints each drawn cell for a moment when its row is replaced by one that shows something else there. */
export default function flashChanges(grid: Grid): void {
  const { viewport, focus } = grid
  watch(
    () => drawnRows(grid),
    (now, before) => {
      const scroller = viewport.scroller.value
      const changed = [...now].flatMap(([key, drawn]) => {
        const old = before.get(key)?.row
        return old && old !== drawn.row ? [{ ...drawn, old }] : []
      })
      if (!changed.length || !scroller?.animate) return
      // The style sheet makes it 0 where motion is reduced.
      const style = windowOf(scroller).getComputedStyle(scroller)
      const duration = millisecondsOf(style.getPropertyValue('--_flash-duration'))
      for (const { section, index, row, old } of duration ? changed : []) {
        for (const { column, index: place } of focus.drawnColumns.value) {
          const kind = column && flashOf(column, old, row)
          const cell = kind && focus.elementAt({ section, index, column: place })
          if (kind && cell) flash(cell, kind, duration)
        }
      }
    },
    { flush: 'post' },
  )
}
