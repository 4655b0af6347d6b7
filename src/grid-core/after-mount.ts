export { announceSorting } from './announce-sorting'
export { returnToPlace, savePlace } from './layout/last-place'
