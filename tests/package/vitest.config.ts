import { defineConfig } from 'vitest/config'
import { summaryReporter } from '../support/summary-reporter'

/** For the tests of the installed package: this folder's, and those of Nuxt. */
export default defineConfig({
  test: {
    globalSetup: ['tests/package/pack.ts'],
    reporters: ['verbose', summaryReporter],
    testTimeout: 300_000,
    hookTimeout: 900_000,
    expect: { poll: { timeout: 20_000 } },
  },
})
