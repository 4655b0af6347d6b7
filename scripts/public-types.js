import { readFileSync } from 'node:fs'
import ts from 'typescript'

/** The members of each exported type, such as `WnGridProps`, and the names of the components. */
export function publicTypes() {
  const { options } = ts.parseJsonConfigFileContent(
    JSON.parse(readFileSync('tsconfig.json', 'utf8')),
    ts.sys,
    '.',
  )
  const program = ts.createProgram(['src/index.ts'], options)
  const checker = program.getTypeChecker()
  const exported = checker.getExportsOfModule(
    checker.getSymbolAtLocation(program.getSourceFile('src/index.ts')),
  )
  const membersOf = (symbol) =>
    checker
      .getDeclaredTypeOfSymbol(
        symbol.flags & ts.SymbolFlags.Alias ? checker.getAliasedSymbol(symbol) : symbol,
      )
      .getProperties()
      .map(({ name }) => name)
  const isType = ({ name }) => /^Wn\w+(Props|Emits|Slots|Methods)$/.test(name)
  return {
    members: new Map(exported.filter(isType).map((symbol) => [symbol.name, membersOf(symbol)])),
    components: exported
      .filter((symbol) => symbol.name.startsWith('Wn') && !isType(symbol))
      .map(({ name }) => name),
  }
}
