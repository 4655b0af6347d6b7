import vue from '@vitejs/plugin-vue'
import { playwright } from '@vitest/browser-playwright'
import { defineConfig } from 'vitest/config'
import { sourceAliases } from './scripts/source-aliases'
import { launchOptions } from './tests/support/find-chromium'
import { summaryReporter } from './tests/support/summary-reporter'

const shared = () => ({ plugins: [vue()], resolve: { alias: sourceAliases } })

export default defineConfig({
  test: {
    // Vue's compiler says this of every inline template that has an entity.
    onConsoleLog: (log) => !log.includes('decodeEntities option'),
    reporters: ['default', summaryReporter],
    projects: [
      {
        ...shared(),
        test: {
          name: 'unit',
          include: ['src/**/*.test.ts', 'tests/*.test.ts', 'tests/released/*.test.ts'],
          exclude: ['**/*.browser.test.ts'],
          testTimeout: 60_000,
          hookTimeout: 120_000,
        },
      },
      {
        ...shared(),
        // Tests write their templates inline, so they get the build of Vue that has the compiler.
        resolve: { alias: [...sourceAliases, { find: /^vue$/, replacement: 'vue/dist/vue.esm-bundler.js' }] },
        optimizeDeps: {
          include: [
            'vue',
            'vue/server-renderer',
            'pinia',
            '@vueuse/core',
            '@floating-ui/dom',
            '@vue/test-utils',
            'axe-core',
            'fast-check',
            'vuedraggable/src/vuedraggable.js',
          ],
        },
        test: {
          name: 'browser',
          include: ['{src,tests}/**/*.browser.test.ts'],
          setupFiles: ['tests/support/browser-setup.ts'],
          sequence: { groupOrder: 1 },
          fileParallelism: false,
          testTimeout: 30_000,
          expect: { poll: { timeout: 5_000, interval: 20 } },
          browser: {
            enabled: true,
            headless: true,
            screenshotFailures: false,
            viewport: { width: 1200, height: 800 },
            provider: playwright({
              launchOptions: launchOptions(),
              contextOptions: { locale: 'en-US', viewport: { width: 1200, height: 800 } },
            }),
            instances: [{ browser: 'chromium' }],
          },
        },
      },
      {
        ...shared(),
        test: {
          name: 'playground',
          include: ['tests/e2e/*.test.ts'],
          globalSetup: ['tests/support/playground-server.ts'],
          sequence: { groupOrder: 2 },
          fileParallelism: false,
          testTimeout: 120_000,
          expect: { poll: { timeout: 20_000 } },
        },
      },
    ],
  },
})
