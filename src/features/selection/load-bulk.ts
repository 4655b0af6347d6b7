import { loadModule } from '../../query/load-module'
import type * as bulk from './bulk-selection'

export const importBulk = (): Promise<typeof bulk> => import('./bulk-selection')
export const loadBulk = (): Promise<typeof bulk> => loadModule(importBulk)
