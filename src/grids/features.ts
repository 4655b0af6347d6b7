import type { AnyFeature } from '../grid-core/feature'

/** What every grid is made of. The order is that of the toolbar's buttons, and the one in which keys are offered. */
export const gridFeatures: AnyFeature[] = []
