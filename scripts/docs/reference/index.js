// The pages of docs/reference, which are made from the public types and their doc comments.
import { existsSync } from 'node:fs'
import { isComponentType, publicExports } from '../../public-types.js'
import { filesIn, read, referenceFolder } from '../pages.js'
import { introductions } from './components.js'
import { membersOf } from './members.js'
import { typesNamedBy, typesPage } from './named-types.js'
import { section } from './tables.js'

const suffixes = { Props: 'Props', Events: 'Emits', Slots: 'Slots', Methods: 'Methods' }
const notice = '<!-- Made by `npm run docs:write` from the types in src. Edit their doc comments. -->'

function readComponents({ checker, exported }) {
  const names = [...exported.keys()].filter((name) => name.startsWith('Wn') && !isComponentType(name))
  return names.map((name) => ({
    name,
    sections: Object.entries(suffixes)
      .filter(([, suffix]) => exported.has(name + suffix))
      .map(([kind, suffix]) => ({ kind, members: membersOf(checker, exported.get(name + suffix)) })),
  }))
}

const membersIn = ({ sections }) => sections.flatMap(({ members }) => members)

function undescribed(component) {
  const problems = membersIn(component)
    .filter(({ description }) => !description)
    .map(
      ({ name, node }) =>
        `${name} of ${component.name} has no doc comment in ${node.getSourceFile().fileName}.`,
    )
  if (!introductions[component.name])
    problems.push(`${component.name} has no introduction in scripts/docs/reference/components.js.`)
  return problems
}

/** The text of each page by its path, and what the source leaves undescribed. */
export function makeReference() {
  const api = publicExports()
  const components = readComponents(api)
  const nodes = components.flatMap(membersIn).map(({ node }) => node)
  const types = typesNamedBy(nodes, api)
  const pageOf = ({ name, sections }) =>
    [
      `# ${name}`,
      introductions[name],
      ...sections.map(({ kind, members }) => section(kind, members, types)),
    ].join('\n\n')
  const texts = [
    ['types', typesPage(types)],
    ...components.map((component) => [component.name, pageOf(component)]),
  ]
  return {
    pages: new Map(texts.map(([name, text]) => [`${referenceFolder}/${name}.md`, `${notice}\n\n${text}\n`])),
    problems: components.flatMap(undescribed),
  }
}

export function checkReference() {
  const { pages, problems } = makeReference()
  const stale = [...new Set([...pages.keys(), ...filesIn(referenceFolder, '.md')])].filter(
    (page) => !existsSync(page) || read(page) !== pages.get(page),
  )
  return [...problems, ...stale.map((page) => `${page} differs from the types. Run npm run docs:write.`)]
}
