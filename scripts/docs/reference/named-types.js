// The page of types that the tables link to.
import ts from 'typescript'
import { descriptionOf } from './members.js'

/** The declarations of the kit's exported types that some nodes name, and that those name in turn. */
export function typesNamedBy(nodes, { checker, exported, original }) {
  const isExported = new Set(exported.values())
  const found = new Map()
  function visit(node) {
    const name = node.typeName ?? (ts.isExpressionWithTypeArguments(node) && node.expression)
    const symbol = name && original(checker.getSymbolAtLocation(name))
    if (isExported.has(symbol) && !found.has(symbol.name)) {
      found.set(symbol.name, symbol.declarations[0])
      visit(symbol.declarations[0])
    }
    ts.forEachChild(node, visit)
  }
  nodes.forEach(visit)
  return new Map([...found].sort(([a], [b]) => a.localeCompare(b, 'en')))
}

const declarationOf = (node) => node.getText().replace(/^export |^ *\* @category .*\n/gm, '')

export function typesPage(types) {
  const sections = [...types].map(([name, node]) =>
    [`## ${name}`, descriptionOf(node), `\`\`\`ts\n${declarationOf(node)}\n\`\`\``]
      .filter(Boolean)
      .join('\n\n'),
  )
  const opening =
    "These are the types that the components' props, events, slots and methods name. Import them from `vue-winnow`."
  return ['# Types', opening, ...sections].join('\n\n')
}
