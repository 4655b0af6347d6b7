export * from './chip'
export * from './chips-area'
export * from './paginator'
export * from './virtual-for'
