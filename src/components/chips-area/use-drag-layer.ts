import { onMounted, shallowRef, watch, type Component, type Ref } from 'vue'
import type { LoadFailures } from '../../composables/use-load-failures'
import { loadModule } from '../../query/load-module'

const loaded = /* @__PURE__ */ shallowRef<Component>()
const importLayer = (): Promise<Component> =>
  import('./drag/DragLayer').then((module) => (loaded.value = module.DragLayer))

/** The drag code. It loads when any area has a draggable chip, and then serves the empty areas of a group too. */
export function useDragLayer(
  hasDraggable: () => boolean,
  hasGroup: () => boolean,
  failures: LoadFailures,
): { dragLayer: Readonly<Ref<Component | undefined>>; requestDragLayer(): void } {
  const dragLayer = shallowRef<Component>()
  function requestDragLayer(): void {
    if (!loaded.value && hasDraggable()) loadModule(importLayer).catch(failures.add)
  }
  function follow(): void {
    requestDragLayer()
    if (hasDraggable() || hasGroup()) dragLayer.value = loaded.value
  }
  onMounted(() => watch([hasDraggable, hasGroup, loaded], follow, { immediate: true }))
  return { dragLayer, requestDragLayer }
}
