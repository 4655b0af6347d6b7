import { isTabStop } from './controls'

/** The elements inside a container that Tab visits, in order. A simulated DOM cannot tell which are hidden. */
export function tabStops(container: Element): HTMLElement[] {
  return [...container.querySelectorAll<HTMLElement>('*')].filter(
    (element) => isTabStop(element) && element.checkVisibility?.() !== false,
  )
}
