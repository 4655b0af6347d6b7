import type { FunctionalComponent, Slot, VNodeChild } from 'vue'

/** Draws a slot that belongs to another component, or else its own children. */
export const SlotContent: FunctionalComponent<{
  content?: Slot | (() => VNodeChild)
  scope?: object
}> = ({ content, scope }, { slots }) => (content ? content(scope ?? {}) : slots.default?.())
SlotContent.props = ['content', 'scope']
