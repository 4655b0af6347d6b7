import { effectScope, onScopeDispose, shallowRef, watch, type ShallowRef } from 'vue'
import { windowOf } from '../../composables/dom'
import type { CellWriter } from '../../grid-core/cell-writer'
import type { Emit } from '../../grid-core/feature'
import { loadModule } from '../../query/load-module'
import { closeEditor, type RangeGrid, type Target } from './context'
import { copy, forgetCopied } from './copy'
import { planFill, type Fill } from './fill'
import { planPaste } from './paste'
import { blanked, planClear, type Plan } from './plan'
import type { RangeWriteEvent, RefusedCell, WnCellRangeEmits } from './types'

/** What the last gesture could not do. */
export interface Shortfall extends Pick<RangeWriteEvent, 'readOnly' | 'leftOut'> {
  /** `index` is where the row stood then. */
  refused: (RefusedCell & { index: number | undefined })[]
}

export interface Commands {
  shortfall: ShallowRef<Shortfall | undefined>
  copy(withHeaders: boolean): Promise<unknown>
  cut(): Promise<void>
  paste(text: string, target?: Target): Promise<void>
  /** For a menu, which gets no `paste` event. */
  pasteFromClipboard(): Promise<void>
  clear(): Promise<void>
  fill(fills: Fill[]): Promise<void>
  canUndo(): boolean
  undo(): Promise<void>
}

export function useCommands(grid: RangeGrid, emit: Emit<WnCellRangeEmits>): Commands {
  const { ranges, text, announcer } = grid
  const shortfall = shallowRef<Shortfall>()
  const targetNow = (): Target => ({ boxes: ranges.targets(), epoch: ranges.epoch() })
  onScopeDispose(() => forgetCopied(grid))

  const scope = effectScope()
  let writer: CellWriter | undefined
  async function loadWriter(): Promise<CellWriter | undefined> {
    const [load] = grid.features.all('cellWriter')
    const create = await loadModule(load)
    return scope.active ? (writer ??= scope.run(create)) : undefined
  }
  // A failure is reported by the gesture that needs it, which tries again.
  watch(ranges.canWrite, (can) => can && loadWriter().catch(() => {}), { immediate: true })

  async function write(action: RangeWriteEvent['action'], prepare: (mayAdd: boolean) => Promise<Plan>) {
    grid.needKey('Editing')
    if (!closeEditor(grid)) return
    const selected = ranges.store.ranges
    const loaded = writer ?? (await loadWriter())
    if (!loaded) return
    const { rows, leftOut = 0, box } = await prepare(loaded.mayAdd())
    if (!scope.active) return

    const outcome = loaded.write(
      rows.map(({ line, ...cells }) => ({ key: line?.key, row: line?.row, ...cells })),
    )
    const { changed, added, readOnly } = outcome
    const refused = outcome.refused.map(({ at, ...cell }) => ({ ...cell, index: rows[at].line?.index }))
    shortfall.value = refused.length || readOnly || leftOut ? { refused, readOnly, leftOut } : undefined
    if (box && ranges.store.ranges === selected) {
      const bottom = added.length ? grid.rows.value.count - 1 : box.bottom
      ranges.store.set([
        ranges.between({ index: box.top, column: box.first }, { index: bottom, column: box.last }),
      ])
    }
    announcer.say(text('rangeChanged', { count: changed }))
    const cells = refused.map(({ key, field, reason }) => ({ key, field, reason }))
    emit('write', { action, changed, added, readOnly, leftOut, refused: cells })
  }

  const paste: Commands['paste'] = (pasted, target = targetNow()) =>
    write('paste', (mayAdd) => planPaste(grid, target, pasted, mayAdd))

  return {
    shortfall,
    paste,
    copy: (withHeaders) => copy(grid, targetNow(), { withHeaders }),
    cut(target = targetNow()) {
      // Nothing is emptied unless it has reached the clipboard.
      return write('cut', async () => {
        const { lines, columns } = await copy(grid, target, { isCut: true })
        return { rows: blanked(lines, columns) }
      })
    },
    async pasteFromClipboard(target = targetNow()) {
      let pasted: string
      try {
        pasted = await windowOf(grid.viewport.scroller.value).navigator.clipboard.readText()
      } catch (cause) {
        throw new Error(text('rangeNoClipboard'), { cause })
      }
      if (pasted) await paste(pasted, target)
    },
    clear: (target = targetNow()) => write('clear', () => planClear(grid, target)),
    fill: (fills, target = targetNow()) => write('fill', () => planFill(grid, target, fills)),
    canUndo: () => !!writer?.canUndo(),
    async undo() {
      shortfall.value = undefined
      announcer.say(text('rangeChanged', { count: (await writer?.undo()) ?? 0 }))
    },
  }
}
