import { mkdirSync, writeFileSync } from 'node:fs'
import { resolve } from 'node:path'
import ts from 'typescript'
import { typeComparer } from './compare-types'

/** The exported types whose values only the kit makes. A program may write a value of any other. */
const outputs =
  /(Emits|Methods|Store|Event|SlotProps|Context|Form|QueryResult)$|^(Cancellable|ResolvedColumn|SqlStatement|WinnowModule)$/
const flowOf = (name) => (outputs.test(name) && name !== 'CallContext' ? 'output' : 'input')

// A generic component is a function, and any other is a constructor.
const preamble = `
interface Row { id: number; name: string }
type Setup<C> = C extends (...args: never) => { __ctx?: infer Context } ? NonNullable<Context> : never
type Parts<C> = C extends new () => (infer I extends { $props: unknown; $slots: unknown })
  ? { props: I['$props']; slots: I['$slots']; methods: Omit<I, keyof I['$props'] | \`$\${string}\`> }
  : Setup<C> extends { props: infer P; slots: infer S; expose(exposed: infer M): void }
    ? { props: P; slots: S; methods: M }
    : never`

const options = {
  strict: true,
  skipLibCheck: true,
  types: [],
  target: ts.ScriptTarget.ES2022,
  module: ts.ModuleKind.ESNext,
  moduleResolution: ts.ModuleResolutionKind.Bundler,
}

/** The ways in which a program can use an export. Each has a type, written for the module `kit`. */
function usesOf(exported, checker) {
  const { name } = exported
  const symbol = exported.flags & ts.SymbolFlags.Alias ? checker.getAliasedSymbol(exported) : exported
  function withRow(declaration) {
    const first = declaration?.typeParameters?.[0]
    const takesRow = first && (first.name.text === 'Row' || !first.default)
    return `kit.${name}${takesRow ? '<Row>' : ''}`
  }
  if (!(symbol.flags & ts.SymbolFlags.Value)) {
    return [{ name, flow: flowOf(name), type: withRow(symbol.declarations[0]) }]
  }
  const type = `typeof ${withRow(checker.getTypeOfSymbol(symbol).getCallSignatures()[0]?.declaration)}`
  if (!name.startsWith('Wn')) return [{ name, flow: 'output', type }]
  // Events are among the props, as listeners.
  return Object.entries({ props: 'input', slots: 'input', methods: 'output' }).map(([part, flow]) => ({
    name: `${name} ${part}`,
    flow,
    type: `Parts<${type}>['${part}']`,
  }))
}

function usesIn(file) {
  const program = ts.createProgram([file], options)
  const checker = program.getTypeChecker()
  return checker
    .getExportsOfModule(checker.getSymbolAtLocation(program.getSourceFile(file)))
    .flatMap((exported) => usesOf(exported, checker))
}

/** Lists what today's declarations break of the released ones. Both are paths without `.d.ts`. */
export function findBreaks(released, today) {
  const uses = usesIn(`${released}.d.ts`)
  const aliases = uses.map(({ type }, index) => `export type Use${index} = ${type}`).join('\n')
  mkdirSync('.cache/uses', { recursive: true })
  const files = Object.entries({ released, today }).map(([side, path]) => {
    const file = `.cache/uses/${side}.ts`
    writeFileSync(file, `import type * as kit from ${JSON.stringify(resolve(path))}${preamble}\n${aliases}`)
    return file
  })
  const program = ts.createProgram(files, options)
  const checker = program.getTypeChecker()
  const sources = files.map((file) => program.getSourceFile(file))
  const errors = sources
    .flatMap((source) => program.getSemanticDiagnostics(source))
    .map(({ messageText }) => ts.flattenDiagnosticMessageText(messageText, ' '))
  const [before, after] = sources.map(({ statements }) =>
    statements.slice(-uses.length).map((alias) => checker.getTypeAtLocation(alias.name)),
  )
  const compare = typeComparer(checker)
  const breaks = uses.flatMap(({ name, flow }, index) => {
    // Either would pass every comparison, so an import that leads nowhere would go unnoticed.
    const isLost = [before, after].some(
      (types) => types[index].flags & (ts.TypeFlags.Any | ts.TypeFlags.Never),
    )
    const found = isLost ? [': has no type'] : compare(before[index], after[index], flow)
    return found.map((text) => name + text)
  })
  return [...new Set([...errors, ...breaks])]
}
