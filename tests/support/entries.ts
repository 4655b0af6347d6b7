import { resolve } from 'node:path'
import ts from 'typescript'
import manifest from '../../package.json'

/** The package's entries. `path` is that of the entry within both `src` and `dist`, without an extension. */
export const entries = Object.entries(manifest.exports)
  .filter(([, target]) => target.default)
  .map(([subpath, target]) => ({
    name: `vue-winnow${subpath.slice(1)}`,
    path: target.default.replace(/^\.\/dist\/|\.js$/g, ''),
  }))

export async function exportsOf({ path }) {
  const file = `src/${path}.ts`
  const program = ts.createProgram([file], {
    module: ts.ModuleKind.ESNext,
    moduleResolution: ts.ModuleResolutionKind.Bundler,
    noLib: true,
    types: [],
  })
  const checker = program.getTypeChecker()
  const all = checker.getExportsOfModule(checker.getSymbolAtLocation(program.getSourceFile(file)))
  const values = Object.keys(await import(resolve(file))).sort()
  const types = all.map(({ name }) => name).filter((name) => !values.includes(name))
  return { values, types: types.sort() }
}
