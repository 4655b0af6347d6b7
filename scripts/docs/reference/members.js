// Reads the members of a component's types, with their doc comments.
import ts from 'typescript'

const oneLine = (text = '') => text.replace(/\s+/g, ' ').trim()
const tagOf = (node, name) =>
  ts.getTextOfJSDocComment(ts.getJSDocTags(node).find(({ tagName }) => tagName.text === name)?.comment)

export const descriptionOf = (node) => oneLine(ts.getTextOfJSDocComment(node.jsDoc?.at(-1)?.comment))

/** Code on one line, without what is only there to steer inference. */
const codeOf = (text) =>
  oneLine(text)
    .replace(/NoInfer<(\w+)>/g, '$1')
    .replace(/OfCell<Row, (.*)>/, '((value: unknown, row: Row) => $1)')
    .replace('RowTest<Row>', '((row: Row) => boolean)')
    .replace(/\( /g, '(')
    .replace(/,? \)/g, ')')

function typeOf(node) {
  if (!ts.isMethodSignature(node)) return codeOf(node.type.getText())
  return codeOf(
    `(${node.parameters.map((parameter) => parameter.getText()).join(', ')}) => ${node.type.getText()}`,
  )
}

/** What an event or a slot is given. */
function payloadOf(node) {
  const parameters = (part) => part.elements ?? part.parameters ?? ts.forEachChild(part, parameters)
  const [first] = (ts.isMethodSignature(node) ? node.parameters : parameters(node.type)) ?? []
  return first ? codeOf(first.type.getText()) : ''
}

/** An absent boolean prop is false, unless its comment says what it is by default. */
function defaultOf(node) {
  const isFalse = node.type.kind === ts.SyntaxKind.BooleanKeyword && !/by default/i.test(descriptionOf(node))
  return tagOf(node, 'default') ?? (isFalse ? 'false' : '')
}

/** A slot such as `cell-${string}` is named after a column's field. */
const nameOf = (node) => node.name?.text ?? `${node.parameters[0].type.head.text}<field>`

export function membersOf(checker, symbol) {
  const type = checker.getDeclaredTypeOfSymbol(symbol)
  const parts = type.isIntersection() ? type.types : [type]
  const nodes = [
    ...type.getProperties().map(({ declarations }) => declarations[0]),
    ...parts.flatMap((part) => checker.getIndexInfosOfType(part)).map(({ declaration }) => declaration),
  ]
  // An interface lists what it inherits last, and a grid inherits its core last of all.
  const inCore = (node) => Number(node.getSourceFile().fileName.includes('/grid-core/'))
  const inherited = (node) => Number(node.parent !== symbol.declarations[0])
  nodes.sort((a, b) => inherited(a) - inherited(b) || inCore(b) - inCore(a))
  return nodes.map((node) => ({
    node,
    name: nameOf(node),
    description: descriptionOf(node),
    topic: tagOf(node, 'category') ?? tagOf(node.parent, 'category'),
    required: !node.questionToken,
    type: typeOf(node),
    default: defaultOf(node),
    get payload() {
      return payloadOf(node)
    },
  }))
}
