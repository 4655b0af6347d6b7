import { defineConfig } from 'vitest/config'
import { summaryReporter } from '../support/summary-reporter'

export default defineConfig({
  test: {
    include: ['tests/stories/*.test.ts'],
    reporters: ['default', summaryReporter],
    fileParallelism: false,
    testTimeout: 180_000,
    hookTimeout: 60_000,
    expect: { poll: { timeout: 20_000 } },
  },
})
