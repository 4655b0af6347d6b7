import { onMounted, shallowRef, watchEffect, type Component, type Ref } from 'vue'
import { useOnDemand } from '../../composables/use-on-demand'

const loaded = /* @__PURE__ */ shallowRef<Component>()

/** The drag code. It loads when any area has a draggable chip, and then serves the empty areas of a group too. */
export function useDragLayer(
  hasDraggable: () => boolean,
  hasGroup: () => boolean,
): { dragLayer: Readonly<Ref<Component | undefined>>; requestDragLayer(): void } {
  const dragLayer = shallowRef<Component>()
  const { request } = useOnDemand(
    async () => ({ default: (loaded.value ??= (await import('./drag/DragLayer')).DragLayer) }),
    hasDraggable,
  )
  onMounted(() => watchEffect(() => (hasDraggable() || hasGroup()) && (dragLayer.value = loaded.value)))
  return { dragLayer, requestDragLayer: () => hasDraggable() && request() }
}
