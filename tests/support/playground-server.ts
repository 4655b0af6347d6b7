import { mkdtempSync, rmSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import { chromium } from 'playwright'
import { build, preview } from 'vite'
import { httpSource } from '../../src/sources'
import { launchOptions } from './find-chromium'

/** The modules that tests import in the browser, to hydrate what they rendered. */
const fixtures = [
  ...['served-details', 'served-lists', 'served-pivots', 'served-trees', 'ssr-page'].map(
    (name) => `tests/e2e/${name}.fixture.vue`,
  ),
  'src/composables/remote/served-app.fixture.ts',
]

/**
 * Builds some pages once, and serves them with the playground's data on a free port. Returns the function that stops the
 * server. A development server would send the kit's hundreds of modules again for every test.
 */
export async function servePages(project, input, whileBuilding = () => {}) {
  const outDir = mkdtempSync(join(tmpdir(), 'winnow-pages-'))
  const config = {
    configFile: 'playground/vite.config.ts',
    root: '.',
    logLevel: 'error',
    // Vue's warnings fail a test, so they must stay in.
    define: { 'process.env.NODE_ENV': '"development"' },
    build: {
      outDir,
      minify: false,
      target: 'esnext',
      reportCompressedSize: false,
      rollupOptions: {
        input,
        treeshake: false,
        preserveEntrySignatures: 'allow-extension',
        output: {
          entryFileNames: '[name].js',
          // With so many entries, what loads up front would be split into over a hundred files.
          manualChunks: { kit: ['vue-winnow', 'vue-winnow/sources', 'vue-winnow/locale', 'vue', 'pinia'] },
        },
      },
    },
    preview: { port: 0 },
  }
  const server = await preview(config)
  const [url] = server.resolvedUrls.local
  async function stop() {
    await server.close()
    rmSync(outDir, { recursive: true })
  }
  await Promise.all([whileBuilding(url), build(config)]).catch(async (error) => {
    await stop()
    throw error
  })
  project.provide('pagesUrl', url)
  return stop
}

/** The database has a thread of its own, so it can fill its tables during the build. */
async function fillTables(url) {
  await Promise.all(
    ['places', 'areas', 'flights', 'flare'].map((name) => httpSource(`${url}api/${name}`).load({ take: 1 })),
  )
}

/** Global setup: the playground, the tests' own pages, and one Chromium for all of them. */
export default async function setup(project) {
  const pages = ['playground', 'tests/e2e/surroundings', 'tests/e2e/print-app'].map(
    (folder) => `${folder}/index.html`,
  )
  const stopServer = await servePages(project, [...pages, ...fixtures], fillTables)
  const launch = launchOptions()
  const args = [
    ...launch.args,
    // With no display, drawing in software costs less than an emulated GPU.
    '--disable-gpu',
    '--host-resolver-rules=MAP * ~NOTFOUND, EXCLUDE 127.0.0.1',
  ]
  const browser = await chromium.launchServer({ ...launch, args, host: '127.0.0.1' })
  project.provide('browserEndpoint', browser.wsEndpoint())
  return async () => {
    await browser.close()
    await stopServer()
  }
}
