export { fromEarlier } from './from-earlier'
export { createResultCache } from './result-cache'
export { firstLetterSieve } from './sort/first-letter-sieve'
export { sortRows } from './sort/sort-rows'
