import { useEventListener } from '@vueuse/core'
import { h, nextTick, onDeactivated, shallowRef } from 'vue'
import { focusedNear, isFocusLost } from '../../composables/dom'
import { useOnDemand } from '../../composables/use-on-demand'
import type { Point } from '../../composables/use-pointer-drag'
import { headerAt } from '../../grid-core/columns/header-span'
import type { Grid } from '../../grid-core/context'
import type { FeatureMenu, GridFeature, MenuTarget } from '../../grid-core/feature'
import { used } from '../../grid-core/keys'
import type { CellPlace } from '../../grid-core/layout/use-cell-focus'
import type { ContextMenuItem, WnContextMenuProps } from './types'
import { useItems } from './use-items'
import { useLongPress } from './use-long-press'

interface OpenMenu {
  key: number
  cell: HTMLElement
  place: CellPlace
  at: Point | undefined
  items: ContextMenuItem[]
}

/** Where the browser's own menu is of more use. */
const native =
  'a[href], input:not([type="checkbox"], [type="radio"]), textarea, select, [data-editing], [contenteditable]:not([contenteditable="false"])'

function hasSelectedText(element: Element): boolean {
  // Chromium keeps what is selected in a shadow root from the document.
  const root: Node & Partial<Pick<Document, 'getSelection'>> = element.getRootNode()
  const selection = root.getSelection?.() ?? element.ownerDocument.getSelection()
  return !!selection && !selection.isCollapsed && selection.containsNode(element, true)
}

/** Undefined outside the headers and the rows, and in a row that is not loaded yet. */
function targetAt(grid: Grid, place: CellPlace): MenuTarget | undefined {
  const isGroupRow = place.section === 'body' && grid.rows.value.groups?.idAt(place.index)
  if (isGroupRow || headerAt(grid, place)?.group) return { place, column: undefined }
  const { key, row } = grid.shown.at(place)
  if (!row && place.section !== 'header') return undefined
  return { place, key, row, column: grid.viewport.columnAt(place.column) }
}

/** A menu on cells and headers. `props` are those of a `WnContextMenu`. */
export function contextMenu(props: Readonly<WnContextMenuProps<object>>, menus: FeatureMenu[]): GridFeature {
  return {
    setup(grid) {
      const { focus, problems } = grid
      const { scroller } = grid.viewport
      const items = useItems(grid, props, menus)
      const view = useOnDemand(() => import('./ContextMenu.vue'))
      const menu = shallowRef<OpenMenu>()
      let lastRequest = 0

      function close(): void {
        lastRequest++
        menu.value = undefined
      }
      onDeactivated(close)

      async function open(target: MenuTarget, at?: Point): Promise<void> {
        close()
        const request = lastRequest
        const { place } = target
        if (!at) await focus.moveTo(place)
        const cell = focus.elementAt(place)
        cell?.focus({ preventScroll: true })
        const [gathered] = await Promise.all([items.gather(target), view.load()])
        // The user may have moved on meanwhile, or an editor with a refused value may have taken the focus back.
        if (request === lastRequest && cell && focusedNear(cell) === cell && gathered.items.length)
          menu.value = { key: request, cell, place, at, items: gathered.items }
        if (gathered.failures.length) throw gathered.failures[0]
      }

      /** Tells whether the gesture is the grid's, and not the browser's. */
      function request(place: CellPlace, at?: Point): boolean {
        const target = targetAt(grid, place)
        return !!target && !items.isEmpty(target) && used(problems.attempt(() => open(target, at)))
      }

      // On a Mac a right click selects the word under it, which is no text that the user has selected.
      let hadSelectedText: boolean | undefined
      function requestAt({ clientX: x, clientY: y }: MouseEvent, element: Element): boolean {
        const cell = focus.cellOf(element)
        if (!cell || cell.element.contains(element.closest(native))) return false
        return !(hadSelectedText ?? hasSelectedText(cell.element)) && request(cell.place, { x, y })
      }

      const longPress = useLongPress(scroller, requestAt)
      useEventListener(scroller, 'contextmenu', (event) => {
        if (longPress.settle() || (!event.defaultPrevented && requestAt(event, event.target as Element)))
          event.preventDefault()
        hadSelectedText = undefined
      })
      useEventListener(scroller, 'pointerdown', ({ target }) => {
        const cell = focus.cellOf(target)
        hadSelectedText = cell && hasSelectedText(cell.element)
      })
      useEventListener(scroller, ['pointerover', 'focusin'], (event) => {
        const cell = focus.cellOf(event.target)
        const target = cell && targetAt(grid, cell.place)
        if (target) items.prepare(target)
      })

      /** The cell that had the focus may have gone with its row or its column. */
      async function keepFocus(): Promise<void> {
        await nextTick()
        if (isFocusLost(scroller.value)) focus.elementAt(focus.active.value)?.focus({ preventScroll: true })
      }

      /** The focus comes back first, so that an item can send it on. */
      async function dismiss(item?: ContextMenuItem): Promise<void> {
        close()
        await keepFocus()
        if (!item) return
        await problems.attempt(() => item.run())
        await keepFocus()
      }

      return {
        gridAttributes: () => ({ 'data-context-menu': '' }),
        parts: [
          {
            area: 'popups',
            isShown: () => menu.value,
            render: () =>
              view.value && menu.value && h(view.value, { ...menu.value, onPick: dismiss, onClose: dismiss }),
          },
        ],
        onKeydown(event, place) {
          hadSelectedText = undefined
          if (event.key !== 'ContextMenu' && !(event.key === 'F10' && event.shiftKey)) return false
          const element = event.target as Element
          if (element.matches(native) || hasSelectedText(element)) return false
          return request(place) && used(event.stopPropagation())
        },
      }
    },
  }
}
