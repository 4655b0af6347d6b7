import { chipMessages } from './chips'

export const en = { ...chipMessages }
