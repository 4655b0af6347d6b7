import { shallowRef, type Ref } from 'vue'
import { windowOf } from '../../composables/dom'
import {
  pointWithin,
  scrollAtEdges,
  usePointerDrag,
  type Drag,
  type Point,
} from '../../composables/use-pointer-drag'
import { fitsIn, isDraftGroup, nodesOf, type DraftGroup, type DraftNode, type Place } from './draft-tree'

export interface NodeDrag {
  /** Set once the pointer has travelled far enough to mean it. */
  node: Readonly<Ref<DraftNode | undefined>>
  /** Where the node would land. Undefined while a drop would change nothing. */
  target: Readonly<Ref<Place | undefined>>
  /** The pointer, from the editor's top left corner. */
  point: Readonly<Ref<Point>>
  press(node: DraftNode, event: PointerEvent): void
}

/** How far beside the editor a drop still counts. */
const margin = 40

function scrollerAround(element: Element): Element {
  const scrolls =
    element.scrollHeight > element.clientHeight &&
    /auto|scroll/.test(windowOf(element).getComputedStyle(element).overflowY)
  if (scrolls) return element
  // Nothing behind a dialog should move.
  const parent =
    element.assignedSlot ?? element.parentElement ?? (element.parentNode as ShadowRoot | null)?.host
  return parent && !element.matches('dialog') ? scrollerAround(parent) : element
}

/** The gap between two nodes that is nearest to a height, unless it is one beside the dragged node. */
function nearestPlace(
  editor: HTMLElement,
  root: DraftGroup,
  dragged: DraftNode,
  y: number,
): Place | undefined {
  let nearest: { place: Place; distance: number } | undefined
  for (const group of nodesOf(root).filter(isDraftGroup)) {
    if (!fitsIn(root, dragged, group)) continue
    // After a group's children come its buttons, whose top marks the last gap.
    const marks = editor.querySelectorAll(`[data-list="${group.id}"] > [data-gap]`)
    for (const [index, mark] of [...marks].entries()) {
      const distance = Math.abs(mark.getBoundingClientRect().top - y)
      if (!nearest || distance < nearest.distance) nearest = { place: { group, index }, distance }
    }
  }
  if (!nearest) return undefined
  const { group, index } = nearest.place
  return [group.children[index - 1], group.children[index]].includes(dragged) ? undefined : nearest.place
}

/** The tree changes only at the drop, so what is aimed at stays still. */
export function useNodeDrag(
  root: Readonly<Ref<DraftGroup>>,
  element: Readonly<Ref<HTMLElement | null>>,
  onDrop: (node: DraftNode, to: Place) => void,
): NodeDrag {
  const node = shallowRef<DraftNode>()
  const target = shallowRef<Place>()
  const point = shallowRef<Point>({ x: 0, y: 0 })
  const pointer = usePointerDrag()

  function begin(dragged: DraftNode, grip: Element): Drag {
    node.value = dragged
    return {
      move({ x, y }) {
        if (!element.value || !nodesOf(root.value).includes(dragged)) return pointer.cancel()
        scrollAtEdges(scrollerAround(grip), 'y', { x, y })
        const { left, right } = element.value.getBoundingClientRect()
        point.value = pointWithin(element.value, { x, y })
        const isNear = x > left - margin && x < right + margin
        const place = isNear ? nearestPlace(element.value, root.value, dragged, y) : undefined
        if (place?.group !== target.value?.group || place?.index !== target.value?.index) target.value = place
      },
      end(isDropped) {
        if (isDropped && target.value) onDrop(dragged, target.value)
        node.value = target.value = undefined
      },
    }
  }

  return {
    node,
    target,
    point,
    press(pressed, event) {
      const grip = event.currentTarget as Element
      if (event.button === 0) grip.setPointerCapture?.(event.pointerId)
      pointer.press(event, () => begin(pressed, grip))
    },
  }
}
