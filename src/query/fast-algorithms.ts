export { narrows } from './narrowing'
export { sortRows } from './sort/sort-rows'
