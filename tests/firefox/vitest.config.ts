import { fileURLToPath } from 'node:url'
import { defineConfig } from 'vitest/config'
import { browserProject, onConsoleLog, providerFor } from '../support/browser-project'
import { summaryReporter } from '../support/summary-reporter'
import { bidi, adaptProvider } from './bidi'
import { launchOptions } from './find-firefox'

const files = {
  scrolling: [
    'src/components/virtual-for/{changes,scrolling,two-way,virtual-for}',
    'src/grids/{scrolling,row-heights}',
    'src/grid-core/layout/last-place',
  ],
  focus: [
    'src/grids/{grid,interruptions}',
    'src/components/chips-area/keyboard',
    'src/features/row-detail/focus',
  ],
  dragging: [
    'src/grids/columns',
    'src/components/chips-area/drag',
    'src/features/row-drag/row-drag',
    'src/features/{advanced-filter,column-groups}/arranging',
  ],
  popups: [
    'src/components/option-picker/option-picker',
    'src/components/popup/surroundings',
    'src/features/advanced-filter/dialog',
    'src/features/context-menu/context-menu',
    'src/features/excel-filter/menu',
    'src/features/filter-row/filter-row',
  ],
  surroundings: ['tests/boxes'],
}

const firefox = {
  name: 'firefox',
  provider: adaptProvider(providerFor(launchOptions())),
  commands: { bidi },
}

const root = fileURLToPath(new URL('../..', import.meta.url))

export default defineConfig({
  root,
  test: {
    reporters: ['default', summaryReporter],
    onConsoleLog,
    // Without the last run's timings, the files always run in one order.
    cache: false,
    // A Firefox has one focus for all its windows.
    fileParallelism: false,
    projects: [
      {
        root,
        ...browserProject(firefox, {
          name: 'components',
          include: Object.values(files).flatMap((names) => names.map((name) => `${name}.browser.test.ts`)),
          setupFiles: ['tests/firefox/setup.ts'],
          fileParallelism: false,
          // Loading the kit again for each file would take longer than the tests.
          isolate: false,
        }),
      },
      {
        root,
        test: {
          name: 'tour',
          include: ['tests/e2e/surroundings.test.ts'],
          provide: { surroundings: ['flex', 'dialog', 'scaled', 'shadow', 'iframe'] },
          globalSetup: ['tests/firefox/tour-server.ts'],
          setupFiles: ['tests/firefox/tour-setup.ts'],
          testTimeout: 120_000,
          hookTimeout: 60_000,
          expect: { poll: { timeout: 20_000 } },
        },
      },
    ],
  },
})
