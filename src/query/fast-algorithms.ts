export { fromEarlier } from './from-earlier'
export { sortRows } from './sort/sort-rows'
