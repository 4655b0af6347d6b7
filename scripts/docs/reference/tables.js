import { topicOrder } from './components.js'

// Markdown drops a space from each end of code that has one at both.
const code = (text) => text && `\`${/^ .* $/.test(text) ? ` ${text} ` : text}\``

/** A type as code, in which each name that the page of types explains is a link. */
function linked(type, types) {
  const names = new RegExp(`\\b(${[...types.keys()].join('|')})\\b`)
  return type
    .split(names)
    .map((part) => (types.has(part) ? `[${code(part)}](types.md#${part.toLowerCase()})` : code(part)))
    .join('')
}

const columnsOf = {
  Props: {
    Type: ({ type }, types) => linked(type, types),
    Default: (member) => (member.required ? 'required' : code(member.default)),
  },
  Events: { Payload: ({ payload }, types) => linked(payload, types) },
  Slots: { 'Slot props': ({ payload }, types) => linked(payload, types) },
  Methods: { Type: ({ type }, types) => linked(type, types) },
}

function table(kind, members, types) {
  const columns = {
    Name: ({ name }) => code(name),
    ...columnsOf[kind],
    Description: ({ description }) => description,
  }
  const row = (cells) => `| ${cells.map((cell) => cell.replaceAll('|', '\\|')).join(' | ')} |`
  return [
    Object.keys(columns),
    Object.keys(columns).map(() => '---'),
    ...members.map((member) => Object.values(columns).map((cell) => cell(member, types))),
  ]
    .map(row)
    .join('\n')
}

/** The props, events, slots or methods of a component, in one table for each topic. */
export function section(kind, members, types) {
  if (!members.some(({ topic }) => topic)) return `## ${kind}\n\n${table(kind, members, types)}`
  const topicOf = ({ topic }) => topic ?? 'Other'
  const tables = [...new Set([...topicOrder, ...members.map(topicOf)])].flatMap((topic) => {
    const inTopic = members.filter((member) => topicOf(member) === topic)
    return inTopic.length ? [`### ${topic}`, table(kind, inTopic, types)] : []
  })
  return [`## ${kind}`, ...tables].join('\n\n')
}
