import { resolve } from 'node:path'
import { expect, test } from 'vitest'
import ts from 'typescript'
import manifest from '../package.json'

const entries = Object.entries(manifest.exports)
  .filter(([, target]) => target.default)
  .map(([path, target]) => [`vue-winnow${path.slice(1)}`, target.default.replace(/dist(.*)js$/, 'src$1ts')])

const program = ts.createProgram(
  entries.map(([, file]) => file),
  { module: ts.ModuleKind.ESNext, moduleResolution: ts.ModuleResolutionKind.Bundler, noLib: true, types: [] },
)

// After a change that is meant: npx vitest run --project unit tests/exports --update
test.each(entries)('%s exports what it did', async (_, file) => {
  const checker = program.getTypeChecker()
  const all = checker.getExportsOfModule(checker.getSymbolAtLocation(program.getSourceFile(file)))
  const values = Object.keys(await import(resolve(file))).sort()
  const types = all.map(({ name }) => name).filter((name) => !values.includes(name))
  expect({ values, types: types.sort() }).toMatchSnapshot()
})
