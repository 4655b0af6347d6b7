import type { Key } from './types'

/** 32 bits, of which the high ones are the best mixed. */
export function hashOf(key: Key): number {
  if (typeof key === 'number' && (key | 0) === key) return Math.imul(key, 0x9e3779b1)
  const text = String(key)
  let hash = 0
  for (let i = 0; i < text.length; i++) hash = Math.imul(hash ^ text.charCodeAt(i), 0x01000193)
  return Math.imul(hash ^ (hash >>> 15), 0x9e3779b1)
}
