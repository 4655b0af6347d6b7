import { onMounted, shallowRef, watchEffect, type Component, type Ref } from 'vue'

const loaded = /* @__PURE__ */ shallowRef<Component>()

/** The drag code. It loads when any area has a draggable chip, and then serves the empty areas of a group too. */
export function useDragLayer(
  hasDraggable: () => boolean,
  hasGroup: () => boolean,
): Readonly<Ref<Component | undefined>> {
  const layer = shallowRef<Component>()
  onMounted(() =>
    watchEffect(async () => {
      if (hasDraggable() || hasGroup()) layer.value = loaded.value
      if (hasDraggable()) loaded.value ??= (await import('./drag/DragLayer')).DragLayer
    }),
  )
  return layer
}
