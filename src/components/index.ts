export * from './chip'
export * from './chips-area'
export * from './grid'
export * from './virtual-for'
