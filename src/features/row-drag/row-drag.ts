import { computed, h, type VNode } from 'vue'
import { gripIcon } from '../../components/icon/tool-paths'
import { WnIcon } from '../../components/icon/WnIcon'
import { useOnDemand } from '../../composables/use-on-demand'
import type { DrawnRow, Emit, GridFeature, ServiceColumn } from '../../grid-core/feature'
import { missingKeyError } from '../../grid-core/rows/check-keys'
import { rowDragMessages } from '../../locale/en/row-drag'
import { isCarried } from './drop-place'
import type { WnRowDragEmits } from './types'
import { useKeyMove } from './use-key-move'
import { usePointerMove } from './use-pointer-move'
import { useRowMove } from './use-row-move'

/** A finger that rests on a handle is about to drag it, and asks for no menu. */
function keepFromMenu(event: PointerEvent): void {
  if (event.pointerType === 'touch') event.preventDefault()
}

/** Handles that ask the app to move rows. `emit` is that of a `WnRowDrag`. */
export function rowDrag(emit: Emit<WnRowDragEmits>): GridFeature {
  return {
    setup(grid, props) {
      const { shown, viewport, announcer, features } = grid
      const t = grid.translate(rowDragMessages)
      const move = useRowMove(grid, (event) => emit('move', event))
      const grabByKey = useKeyMove(grid, move)
      const pointer = usePointerMove(grid, move)
      const { held, place } = move
      const marks = useOnDemand(() => import('./drag-marks'))

      /** Why rows cannot be moved now: their order is not that of the data. */
      const refusal = computed(() => {
        if (grid.rows.value.groups) return t('rowDragGrouped')
        return grid.sorting.rules.value.length ? t('rowDragSorted') : undefined
      })
      const insideOf = computed(() => (place.value?.isInside ? place.value.index - 1 : undefined))
      // A pinned row is moved at its place in the body, and one that waits to be added has no place yet.
      const hasHandle = (row: DrawnRow): boolean =>
        row.key !== undefined && shown.isFromSource(row) && !grid.addedKeys.value.has(row.key)

      function mayGrab(row: DrawnRow): boolean {
        if (!hasHandle(row)) return false
        if (refusal.value) announcer.say(refusal.value)
        return !refusal.value && !grid.rows.value.stale
      }

      /** The cell takes the focus and the keys, so the button in it only shows a state. */
      function handle({ key }: DrawnRow): VNode {
        const attributes = {
          class: 'wn-drag-handle',
          role: 'button',
          title: refusal.value,
          'aria-label': t('rowDragHandle'),
          'aria-disabled': !!refusal.value || undefined,
          'aria-pressed': held.value?.key === key,
          onContextmenu: keepFromMenu,
        }
        return h('span', attributes, [h(WnIcon, { path: gripIcon })])
      }

      const isFirst = (): boolean =>
        (features.all('serviceColumn').find(({ name }) => name === handles.name) ?? handles) === handles
      const handles: ServiceColumn = {
        name: 'drag',
        width: 32,
        isShown: () => !!props.primaryKey && isFirst(),
        header: () => h('span', { class: 'wn-visually-hidden' }, t('rowDragColumn')),
        cell: (row) => (hasHandle(row) ? handle(row) : undefined),
        activate(at, event) {
          // A click that no pointer made comes from a screen reader.
          if ('key' in event ? event.repeat : event.detail) return
          event.stopPropagation()
          if (held.value) move.drop()
          else if (mayGrab(shown.at(at))) grabByKey(at.index)
        },
      }
      grid.problems.follow(() => (props.primaryKey ? undefined : missingKeyError('WnRowDrag')))
      grid.problems.follow(() => (isFirst() ? undefined : new Error('A grid takes only one WnRowDrag.')))

      const isDragged = computed(() => !!pointer.point.value)
      return {
        serviceColumn: handles,
        gridAttributes: () => ({ 'data-row-drag': isDragged.value ? '' : undefined }),
        decorateRow(row) {
          if (!held.value || !shown.isFromSource(row)) return undefined
          if (isCarried(grid, held.value.keys.value, row.index))
            return { attributes: { 'data-dragging': '' } }
          return insideOf.value === row.index ? { attributes: { 'data-drop': 'inside' } } : undefined
        },
        parts: [
          {
            area: 'overlay',
            isShown: () => place.value && !place.value.isInside,
            render: () => marks.value && place.value && h(marks.value.DropLine, { place: place.value }),
          },
          {
            area: 'popups',
            isShown: () => isDragged.value,
            render: () =>
              marks.value &&
              held.value &&
              pointer.point.value &&
              h(marks.value.DragPreview, {
                point: pointer.point.value,
                label: held.value.label,
                count: held.value.keys.value.size,
                isRefused: !place.value,
              }),
          },
        ],
        onPointerdown(event, at) {
          const isOnHandle = viewport.places.value.all[at.column]?.service === handles
          if (isOnHandle && event.button === 0 && mayGrab(shown.at(at))) pointer.press(event)
        },
      }
    },
  }
}
