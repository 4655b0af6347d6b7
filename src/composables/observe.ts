import { watch, type Ref } from 'vue'

/**
 * Observes an element for as long as it is there. VueUse has the like, but it is one module: importing it here would
 * pull all that the on-demand parts use of it into the first chunk.
 */
export function observe<Target extends Element>(
  target: Readonly<Ref<Target | null | undefined>>,
  create: () => { observe(target: Target, options: never): void; disconnect(): void },
  options?: MutationObserverInit,
): void {
  watch(
    target,
    (element, _, onCleanup) => {
      if (!element) return
      const observer = create()
      observer.observe(element, options as never)
      onCleanup(() => observer.disconnect())
    },
    { flush: 'post' },
  )
}
