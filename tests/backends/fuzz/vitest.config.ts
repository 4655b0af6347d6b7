import { defineConfig } from 'vitest/config'
import backends from '../vitest.config'

export default defineConfig({
  ...backends,
  test: {
    ...backends.test,
    include: ['tests/backends/fuzz/main.ts'],
    reporters: ['dot'],
    disableConsoleIntercept: true,
    testTimeout: 0,
  },
})
