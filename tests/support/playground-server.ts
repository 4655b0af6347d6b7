import { createServer } from 'vite'

/** Global setup: serves the playground as `npm start` does, on a free port. */
export default async function setup(project) {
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
