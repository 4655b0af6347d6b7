// Bundles each import from the built package as an app would, and fails when one is over its budget.
// Counted: the kit and its own dependencies, minified and gzipped. Not counted: Vue, Pinia, styles, on-demand chunks.
import { resolve } from 'node:path'
import { gzipSync } from 'node:zlib'
import { build } from 'vite'

const budgets = [
  { imports: 'WnChip, WnChipsArea', kilobytes: 8, without: /grid-core|sortablejs/ },
  { imports: 'WnVirtualFor', kilobytes: 7, without: /grid-core/ },
  {
    imports: 'WnGrid, WnColumn',
    kilobytes: 55,
    without: /sortablejs|floating-ui|FilterEditor|ExcelFilterMenu|features\/tree|hierarchy/,
  },
]

async function bundle(imports) {
  const code = `export { ${imports} } from ${JSON.stringify(resolve('dist/index.js'))}`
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
  const upFront = new Set(output.filter((chunk) => chunk.isEntry))
  for (const chunk of upFront) {
    for (const other of output) if (chunk.imports.includes(other.fileName)) upFront.add(other)
  }
  return [...upFront]
}

for (const { imports, kilobytes, without } of budgets) {
  const chunks = await bundle(imports)
  const size = chunks.reduce((sum, chunk) => sum + gzipSync(chunk.code, { level: 9 }).length, 0) / 1000
  const stray = chunks.flatMap((chunk) => chunk.moduleIds).find((id) => without.test(id))
  const problem = size > kilobytes ? 'over budget' : stray && `pulls in ${stray}`
  console.log(
    `${imports.padEnd(22)} ${size.toFixed(2).padStart(6)} kB of ${kilobytes} kB  ${problem ?? 'ok'}`,
  )
  if (problem) process.exitCode = 1
}
