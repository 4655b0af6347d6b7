import { defineConfig } from 'vitest/config'
import { sourceAliases } from '../../scripts/source-aliases'
import { summaryReporter } from '../support/summary-reporter'

export default defineConfig({
  resolve: { alias: sourceAliases },
  test: {
    include: ['tests/backends/*.test.ts'],
    reporters: ['default', summaryReporter],
    // West of Greenwich, a driver's `Date` for a calendar day is on the day before.
    env: { TZ: 'America/Los_Angeles' },
    testTimeout: 60_000,
    hookTimeout: 120_000,
  },
})
