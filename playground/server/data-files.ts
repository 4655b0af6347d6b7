import type { Plugin } from 'vite'
import { readPlaces, readVegaFile } from './datasets'

const files: Record<string, () => string> = {
  'places.json': () => JSON.stringify(readPlaces()),
  'movies.json': () => readVegaFile('movies.json'),
  'flare.json': () => readVegaFile('flare.json'),
  'flights-20k.json': () => readVegaFile('flights-20k.json'),
}

/** Serves the public data sets under `/data`. */
export function dataFiles(): Plugin {
  return {
    name: 'playground-data-files',
    configureServer(server) {
      for (const [name, read] of Object.entries(files)) {
        let body: string | undefined
        server.middlewares.use(`/data/${name}`, (_, response) => {
          response.setHeader('Content-Type', 'application/json')
          response.end((body ??= read()))
        })
      }
    },
  }
}
