import { chromium } from 'playwright'
import { createServer } from 'vite'
import { launchOptions } from './find-chromium'

/** Serves the playground as `npm start` does, on a free port. Returns the function that stops it. */
export async function servePlayground(project) {
  const server = await createServer({
    configFile: 'playground/vite.config.ts',
    cacheDir: '../node_modules/.vite/e2e',
    logLevel: 'error',
    server: { port: 0, watch: null, hmr: false },
  })
  await server.listen()
  project.provide('playgroundUrl', server.resolvedUrls.local[0])
  return () => server.close()
}

/** Global setup: the playground, and one Chromium for all its tests. */
export default async function setup(project) {
  const stopServer = await servePlayground(project)
  const browser = await chromium.launchServer({ ...launchOptions(), host: '127.0.0.1' })
  project.provide('browserEndpoint', browser.wsEndpoint())
  return async () => {
    await browser.close()
    await stopServer()
  }
}
