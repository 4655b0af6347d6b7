export { pivotAreas } from './pivot-areas'
