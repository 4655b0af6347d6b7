import { h, type Component } from 'vue'
import { useOnDemand } from '../composables/use-on-demand'
import type { Area, Part } from './feature'

/** A part whose component is loaded once it is shown. `props` is reactive. */
export function onDemandPart(
  area: Area,
  importComponent: () => Promise<{ default: Component }>,
  isShown: () => unknown,
  props?: () => object,
  onFail?: () => void,
): Part {
  const component = useOnDemand(importComponent, isShown, onFail)
  return { area, isShown, render: () => component.value && h(component.value, props?.()) }
}
