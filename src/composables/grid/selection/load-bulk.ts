import type * as bulk from './bulk-selection'

export const loadBulk = (): Promise<typeof bulk> => import('./bulk-selection')
