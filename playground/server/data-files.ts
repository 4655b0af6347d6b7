import Papa from 'papaparse'
import type { Plugin, PreviewServer, ViteDevServer } from 'vite'
import { readPlaces, readVegaFile } from './datasets'

const files: Record<string, () => string> = {
  'places.json': () => JSON.stringify(readPlaces()),
  'movies.json': () => readVegaFile('movies.json'),
  'football.csv': () => Papa.unparse(JSON.parse(readVegaFile('football.json'))),
  'flare.json': () => readVegaFile('flare.json'),
  'flights-20k.json': () => readVegaFile('flights-20k.json'),
}

/** Serves the public data sets under `/data`. */
export function dataFiles(): Plugin {
  function configure({ middlewares }: ViteDevServer | PreviewServer): void {
    for (const [name, read] of Object.entries(files)) {
      let body: Buffer | undefined
      middlewares.use(`/data/${name}`, (_, response) => {
        response.setHeader('Content-Type', name.endsWith('.csv') ? 'text/csv' : 'application/json')
        response.end((body ??= Buffer.from(read())))
      })
    }
  }
  return { name: 'playground-data-files', configureServer: configure, configurePreviewServer: configure }
}
