export * from './kinds'
export { default as PropControls } from './PropControls.vue'
export * from './shared'
export { propsOf, useControls, type ControlsFor, type Settings } from './use-controls'
