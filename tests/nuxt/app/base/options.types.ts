import type { NuxtConfig } from 'nuxt/schema'

// @ts-expect-error not a density
export const wrong: NuxtConfig = { winnow: { displayDensity: 'tight' } }
