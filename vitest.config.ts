import vue from '@vitejs/plugin-vue'
import { defineConfig } from 'vitest/config'
import { sourceAliases } from './scripts/source-aliases'
import { browserProject, onConsoleLog, providerFor } from './tests/support/browser-project'
import { launchOptions } from './tests/support/find-chromium'
import { spreadsheetCommands } from './tests/support/spreadsheet-commands'
import { summaryReporter } from './tests/support/summary-reporter'

const shared = () => ({ plugins: [vue()], resolve: { alias: sourceAliases } })

// `npm run test:slow` runs these lists and the playground's tests. `npm test` runs the rest.
/** These start databases or the TypeScript compiler, or work through many rows. */
const slow = [
  'src/query/engine.test.ts',
  'tests/{columns-of,conflicts,differential,exports,keyset,spaces}.test.ts',
  'tests/released/types.test.ts',
]
/** These follow long gestures frame by frame, or visit every part of the kit. They run one at a time. */
const slowInBrowser = [
  'src/components/chips-area/drag.browser.test.ts',
  'src/components/virtual-for/{changes,scrolling,two-way}.browser.test.ts',
  'tests/{languages,theme}.browser.test.ts',
]
/** These try many cases of one feature, or several features together. */
const thoroughInBrowser = [
  'src/**/*.thorough.browser.test.ts',
  'src/components/{filter-inputs/lookups,popup/surroundings}.browser.test.ts',
  'src/features/*/arranging.browser.test.ts',
  'src/features/editing/{conflicts,everyday,forms,input-methods,lost-work,model}.browser.test.ts',
  'src/features/{excel-filter/checklist,filter-row/finding,selection/exact-selection}.browser.test.ts',
  'src/features/{advanced-filter/standalone,row-drag/row-drag,tree/tree-cache}.browser.test.ts',
  'src/features/row-detail/{layout,nesting,with-features}.browser.test.ts',
  'src/composables/{remote/remote-features,remote/own-markup,url-state/url-state}.browser.test.ts',
  'src/grid-core/layout/last-place.browser.test.ts',
  'src/grids/{columns-come-and-go,controls,column-values,data-with-features,interruptions,row-heights,together}.browser.test.ts',
  'tests/{boxes,leaks,released/state}.browser.test.ts',
]

const nodeTimeouts = { testTimeout: 60_000, hookTimeout: 120_000 }

function inBrowser(options) {
  const launch = launchOptions()
  // With no display, drawing in software costs less than an emulated GPU.
  const args = [...launch.args, '--disable-gpu']
  const provider = providerFor({ ...launch, args })
  return browserProject({ name: 'chromium', provider, commands: spreadsheetCommands }, options)
}

export default defineConfig({
  test: {
    onConsoleLog,
    reporters: ['default', summaryReporter],
    // Vitest would leave one core of two idle.
    maxWorkers: 2,
    projects: [
      {
        ...shared(),
        test: {
          name: 'unit',
          include: ['src/**/*.test.ts', 'tests/*.test.ts', 'tests/released/*.test.ts'],
          exclude: ['**/*.browser.test.ts', ...slow],
          // Files share their imports, so a test must put back any global that it changes.
          isolate: false,
          restoreMocks: true,
          ...nodeTimeouts,
        },
      },
      { ...shared(), test: { name: 'slow', include: slow, ...nodeTimeouts } },
      // These have no setup file: the kit must run there with no stubs.
      ...['jsdom', 'happy-dom'].map((environment) => ({
        ...shared(),
        test: { name: environment, environment, include: ['tests/simulated-dom/*.test.ts'], ...nodeTimeouts },
      })),
      inBrowser({
        name: 'browser',
        include: ['{src,tests}/**/*.browser.test.ts'],
        exclude: [...slowInBrowser, ...thoroughInBrowser],
        sequence: { groupOrder: 1 },
        maxWorkers: 2,
      }),
      inBrowser({
        name: 'thorough-browser',
        include: thoroughInBrowser,
        sequence: { groupOrder: 1 },
        maxWorkers: 2,
      }),
      inBrowser({
        name: 'slow-browser',
        include: slowInBrowser,
        sequence: { groupOrder: 2 },
        fileParallelism: false,
      }),
      {
        ...shared(),
        test: {
          name: 'playground',
          include: ['tests/e2e/*.test.ts'],
          globalSetup: ['tests/support/playground-server.ts'],
          sequence: { groupOrder: 3 },
          fileParallelism: false,
          // The files share one import of Playwright and of the kit.
          isolate: false,
          testTimeout: 120_000,
          expect: { poll: { timeout: 20_000 } },
        },
      },
    ],
  },
})
