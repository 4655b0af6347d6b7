import { join } from 'node:path'
import { gzipSync } from 'node:zlib'
import vue from '@vitejs/plugin-vue'
import { build, preview } from 'vite'
import { cache, root, write } from './files.js'

const dist = join(root, '../dist')
const common = {
  configFile: false,
  logLevel: 'error',
  resolve: {
    alias: {
      'vue-winnow/style.css': join(dist, 'style.css'),
      'vue-winnow': join(dist, 'index.js'),
    },
  },
  // Without this, Pinia 4 bundles its devtools.
  define: { __VUE_PROD_DEVTOOLS__: 'false' },
}

/** Builds the package, and from it a production page for each kit. */
export async function buildPages(names, { minify }) {
  await build({ root: join(root, '..'), logLevel: 'error' })
  const folder = join(cache, 'entries')
  for (const name of names) {
    const script = `import kit from '../../kits/${name}.js'; import { serve } from '../../page/harness.js'; serve(kit)`
    const body = `<div id="host"></div><p>${name}</p><script type="module">${script}</script>`
    write(join(folder, `${name}.html`), `<!doctype html><html lang="en-US"><meta charset="utf-8">${body}`)
  }
  await build({
    ...common,
    root: folder,
    base: '/pages/',
    plugins: [vue()],
    build: {
      minify,
      outDir: join(cache, 'pages'),
      emptyOutDir: true,
      reportCompressedSize: false,
      rollupOptions: { input: names.map((name) => join(folder, `${name}.html`)) },
    },
  })
}

/** Cross-origin isolation gives the pages a precise clock. */
export function servePages() {
  const headers = {
    'Cross-Origin-Opener-Policy': 'same-origin',
    'Cross-Origin-Embedder-Policy': 'require-corp',
  }
  return preview({
    ...common,
    root,
    build: { outDir: cache },
    preview: { host: '127.0.0.1', port: 0, headers },
  })
}

const tanstackVirtual = "export { useVirtualizer } from '@tanstack/vue-virtual'"
const imports = {
  '`WnGrid` and `WnColumn`': "export { WnGrid, WnColumn } from 'vue-winnow'; import 'vue-winnow/style.css'",
  'AG Grid, with the five modules used here': `export { createGrid, ClientSideRowModelModule, ColumnApiModule,
    NumberFilterModule, RowApiModule, TextFilterModule } from 'ag-grid-community'`,
  'TanStack Table and Virtual, which have no markup': `${tanstackVirtual}; export { useTable, tableFeatures,
    columnFilteringFeature, rowSortingFeature, createFilteredRowModel, createSortedRowModel, sortFn_basic,
    filterFn_includesString } from '@tanstack/vue-table'`,
  'Grid Lite': `export { IgcGridLite } from 'igniteui-grid-lite'
    import 'igniteui-webcomponents/themes/light/bootstrap.css'`,
  '`WnVirtualFor`': "export { WnVirtualFor } from 'vue-winnow'",
  virtua: "export { VList } from 'virtua/vue'",
  'TanStack Virtual': tanstackVirtual,
  'Pinia, if the app has none yet': "export { createPinia, defineStore } from 'pinia'",
}

/** Gzipped kilobytes of what each import loads up front. Vue is left out, and Pinia is counted by itself. */
export async function measureSizes() {
  const sizes = {}
  const input = join(cache, 'entries', 'size.js')
  for (const [label, code] of Object.entries(imports)) {
    write(input, code)
    const external = label.startsWith('Pinia') ? ['vue'] : ['vue', 'pinia']
    const rollupOptions = { input, external, preserveEntrySignatures: 'allow-extension' }
    const { output } = await build({
      ...common,
      root,
      build: { write: false, modulePreload: false, rollupOptions },
    })
    const reached = (file) => [
      file,
      ...output.filter((other) => file.imports.includes(other.fileName)).flatMap(reached),
    ]
    const weigh = (texts) => texts.reduce((sum, text) => sum + gzipSync(text, { level: 9 }).length / 1000, 0)
    sizes[label] = {
      script: weigh([...new Set(reached(output.find((file) => file.isEntry)))].map((file) => file.code)),
      styles: weigh(output.filter((file) => file.fileName.endsWith('.css')).map((file) => file.source)),
    }
  }
  return sizes
}
