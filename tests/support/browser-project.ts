import vue from '@vitejs/plugin-vue'
import { playwright } from '@vitest/browser-playwright'
import { sourceAliases } from '../../scripts/source-aliases'

const viewport = { width: 1200, height: 800 }

export const providerFor = (launchOptions) =>
  playwright({ launchOptions, contextOptions: { locale: 'en-US', viewport } })

/** Vue's compiler says this of every inline template that has an entity. */
export const onConsoleLog = (log) => !log.includes('decodeEntities option')

/** A Vitest project that runs in the browser called `name`. */
export function browserProject({ name, provider, commands }, options) {
  return {
    plugins: [vue()],
    // Tests write their templates inline, so they get the build of Vue that has the compiler.
    resolve: { alias: [...sourceAliases, { find: /^vue$/, replacement: 'vue/dist/vue.esm-bundler.js' }] },
    optimizeDeps: {
      include: [
        'vue',
        'vue/server-renderer',
        'pinia',
        'vue-router',
        '@vueuse/core',
        '@floating-ui/dom',
        '@vue/test-utils',
        'axe-core',
        'fast-check',
        'vuedraggable/src/vuedraggable.js',
      ],
    },
    test: {
      ...options,
      setupFiles: ['tests/support/browser-setup.ts', ...(options.setupFiles ?? [])],
      testTimeout: 30_000,
      expect: { poll: { timeout: 5_000, interval: 20 } },
      browser: {
        enabled: true,
        headless: true,
        screenshotFailures: false,
        viewport,
        commands,
        provider,
        instances: [{ browser: name }],
      },
    },
  }
}
