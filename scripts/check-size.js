// Bundles each import from the built package as an app would, and fails when one is over its budget.
// Counted: the kit and its own dependencies, minified and gzipped. Not counted: Vue, Pinia and styles.
import { resolve } from 'node:path'
import { gzipSync } from 'node:zlib'
import { build } from 'vite'

const grid = 'WnGrid, WnColumn'

/** What an opt-in feature adds to all the chunks of a grid. A grid that does not import it ships none of its folder. */
const optInFeatures = [
  { imports: 'WnRowDetail', folder: 'features/row-detail', kilobytes: 3 },
  { imports: 'WnContextMenu', folder: 'features/context-menu', kilobytes: 7 },
  { imports: 'WnRowDrag', folder: 'features/row-drag', kilobytes: 5 },
  { imports: 'WnGrouping', folder: 'features/grouping', kilobytes: 41 },
  { imports: 'WnCellRange', folder: 'features/cell-range', kilobytes: 15 },
  { imports: 'useUrlState', folder: 'composables/url-state', kilobytes: 5 },
  { imports: 'useLiveRows', folder: 'composables/live', kilobytes: 6 },
  { imports: 'WnCellFlash', folder: 'features/cell-flash', kilobytes: 2 },
]

/** What an import loads up front. */
const budgets = [
  { imports: 'WnChip, WnChipsArea', kilobytes: 8, without: /grid-core|sortablejs/ },
  { imports: 'WnVirtualFor', kilobytes: 7, without: /grid-core/ },
  {
    imports: grid,
    kilobytes: 56,
    without:
      /sortablejs|floating-ui|FilterEditor|ExcelFilterMenu|features\/(tree|pivot)|hierarchy|mend-order/,
  },
  {
    name: 'A grid with every feature',
    imports: [
      grid,
      'WnColumnGroup, WnPaginator, useRemoteVirtual',
      ...optInFeatures.map((one) => one.imports),
    ].join(),
    kilobytes: 125,
    without: /sortablejs/,
  },
  { imports: 'WnPivotGrid', kilobytes: 82, without: /sortablejs|features\/(tree|grouping)/ },
  { name: 'The whole package', kilobytes: 180, without: /sortablejs/ },
]

/** The dialects that come with their drivers. A server that does not import the driver ships none of it. */
const driverDialects = [
  { imports: 'mysqlDriver', dialect: 'mysql', kilobytes: 5 },
  { imports: 'duckdbDriver', dialect: 'duckdb', kilobytes: 3 },
  { imports: 'trinoDriver', dialect: 'trino', kilobytes: 4 },
]

async function bundle(imports, entry = 'dist/index.js') {
  const code = `export ${imports ? `{ ${imports} }` : '*'} from ${JSON.stringify(resolve(entry))}`
  const { output } = await build({
    configFile: false,
    logLevel: 'error',
    plugins: [
      {
        name: 'entry',
        resolveId: (id) => (id === 'entry' ? id : null),
        load: (id) => (id === 'entry' ? code : null),
      },
    ],
    build: {
      write: false,
      modulePreload: false,
      rollupOptions: {
        input: 'entry',
        external: ['vue', 'pinia'],
        preserveEntrySignatures: 'allow-extension',
      },
    },
  })
  return output.filter(({ type }) => type === 'chunk')
}

function upFront(chunks) {
  const found = new Set(chunks.filter((chunk) => chunk.isEntry))
  for (const chunk of found) {
    for (const other of chunks) if (chunk.imports.includes(other.fileName)) found.add(other)
  }
  return [...found]
}

const sizeOf = (chunks) =>
  chunks.reduce((sum, { code }) => sum + gzipSync(code, { level: 9 }).length, 0) / 1000
const modulesOf = (chunks) => chunks.flatMap((chunk) => chunk.moduleIds)

function report(name, size, kilobytes, fault) {
  const problem = size > kilobytes ? 'over budget' : fault
  console.log(`${name.padEnd(26)} ${size.toFixed(2).padStart(6)} kB of ${kilobytes} kB  ${problem ?? 'ok'}`)
  if (problem) process.exitCode = 1
}

for (const { imports, name = imports, kilobytes, without } of budgets) {
  const chunks = upFront(await bundle(imports))
  const stray = modulesOf(chunks).find((id) => without.test(id))
  report(name, sizeOf(chunks), kilobytes, stray && `pulls in ${stray}`)
}

const plainGrid = await bundle(grid)
for (const { imports, folder, kilobytes } of optInFeatures) {
  const withFeature = await bundle(`${grid}, ${imports}`)
  const firstInFolder = (chunks) => modulesOf(chunks).find((id) => id.includes(`/dist/${folder}/`))
  const stray = firstInFolder(plainGrid)
  // With a misspelled folder, the search for strays would always pass.
  const fault = firstInFolder(withFeature) ? stray && `a plain grid ships ${stray}` : `is not in ${folder}`
  report(`+ ${imports}`, sizeOf(withFeature) - sizeOf(plainGrid), kilobytes, fault)
}

const server = 'serveSource, sqlSource, columnsOf, pgDriver'
const plainServer = await bundle(server, 'dist/sources/index.js')
for (const { imports, dialect, kilobytes } of driverDialects) {
  const withDriver = await bundle(`${server}, ${imports}`, 'dist/sources/index.js')
  const fileIn = (chunks) => modulesOf(chunks).find((id) => id.endsWith(`/dialects/${dialect}.js`))
  const stray = fileIn(plainServer)
  const fault = fileIn(withDriver) ? stray && `every server ships ${stray}` : `has no ${dialect}.js`
  report(`+ ${imports}`, sizeOf(withDriver) - sizeOf(plainServer), kilobytes, fault)
}
