import { defineConfig } from 'vitest/config'
import { summaryReporter } from '../support/summary-reporter'

export default defineConfig({
  test: {
    include: ['tests/site/*.test.ts'],
    reporters: ['default', summaryReporter],
    testTimeout: 60_000,
    hookTimeout: 60_000,
    expect: { poll: { timeout: 20_000 } },
  },
})
