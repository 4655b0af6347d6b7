export type { UrlRouter } from './address-bar'
export { useUrlState, type UrlStateOptions } from './use-url-state'
