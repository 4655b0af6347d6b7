import { getCurrentInstance, onMounted } from 'vue'
import { windowOf } from './dom'

/**
 * Marks a component's root while it inherits the browser's own font, so that the theme can give it a better one. CSS
 * alone could do that only by styling the page, and the app's own text with it.
 */
export function useDefaultFont(): void {
  const instance = getCurrentInstance()
  onMounted(() => {
    const root: HTMLElement = instance?.proxy?.$el
    // A simulated DOM has no fonts, and jsdom logs an error when it is asked about a pseudo-element.
    if (!windowOf(root).document.fonts) return
    // The theme gives the root's `::backdrop` the browser's font.
    const fontOf = (part?: string): string => windowOf(root).getComputedStyle(root, part).fontFamily
    const check = (): unknown =>
      root.toggleAttribute('data-default-font', !!fontOf() && fontOf() === fontOf('::backdrop'))
    // The theme also makes a change of font a transition, which tells of a style sheet that arrives late.
    if (check()) root.addEventListener('transitionend', check)
  })
}
