import { wholeNumber } from '../../query/whole-number'
import type { RemoteOptions, RemoteSettings } from './types'

export function toSettings({
  debounce = 300,
  chunkSize = 100,
  cacheSize = 5000,
  batchSize = 5000,
  distinctLimit = 1000,
  prefetch = true,
  ssr,
}: RemoteOptions): RemoteSettings {
  return {
    debounce: wholeNumber('debounce', debounce, 0),
    chunkSize: wholeNumber('chunkSize', chunkSize, 1),
    cacheSize: wholeNumber('cacheSize', cacheSize, 0),
    batchSize: wholeNumber('batchSize', batchSize, 1),
    distinctLimit: wholeNumber('distinctLimit', distinctLimit, 1),
    prefetch,
    ssr,
  }
}
