import type { FunctionalComponent, Slot } from 'vue'

/** Draws a slot that belongs to another component, or else its own children. */
export const SlotContent: FunctionalComponent<{ content: Slot | undefined; scope?: object }> = (
  { content, scope },
  { slots },
) => (content ? content(scope ?? {}) : slots.default?.())
SlotContent.props = ['content', 'scope']
