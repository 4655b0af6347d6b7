export { default as WnCellFlash } from './WnCellFlash.vue'
