import { readFileSync } from 'node:fs'
import ts from 'typescript'

/** The compiler's view of the main entry: what it exports by name, and the checker that explains them. */
export function publicExports() {
  const { options } = ts.parseJsonConfigFileContent(
    JSON.parse(readFileSync('tsconfig.json', 'utf8')),
    ts.sys,
    '.',
  )
  const program = ts.createProgram(['src/index.ts'], options)
  const checker = program.getTypeChecker()
  const entry = checker.getSymbolAtLocation(program.getSourceFile('src/index.ts'))
  const original = (symbol) =>
    symbol.flags & ts.SymbolFlags.Alias ? checker.getAliasedSymbol(symbol) : symbol
  const exported = new Map(checker.getExportsOfModule(entry).map((symbol) => [symbol.name, original(symbol)]))
  return { checker, exported, original }
}

export const isComponentType = (name) => /^Wn\w+(Props|Emits|Slots|Methods)$/.test(name)

/** The names of the members of each exported type of a component, such as `WnGridProps`. */
export function publicTypes() {
  const { checker, exported } = publicExports()
  const membersOf = (symbol) =>
    checker
      .getDeclaredTypeOfSymbol(symbol)
      .getProperties()
      .map(({ name }) => name)
  const types = [...exported].filter(([name]) => isComponentType(name))
  return { members: new Map(types.map(([name, symbol]) => [name, membersOf(symbol)])) }
}
