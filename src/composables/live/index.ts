export { useLiveRows, type LiveRows, type LiveRowsOptions } from './use-live-rows'
