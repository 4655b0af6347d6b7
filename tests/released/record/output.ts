import { expect } from 'vitest'
import { version } from '../../../package.json'

/** JSON with a line for each key, and for each object in a key's list. */
function toLines(recording) {
  const lines = Object.entries(recording).map(([key, value]) => {
    const isTable = Array.isArray(value) && typeof value[0] === 'object'
    const text = isTable
      ? `[\n${value.map((item) => `    ${JSON.stringify(item)}`).join(',\n')}\n  ]`
      : JSON.stringify(value)
    return `  ${JSON.stringify(key)}: ${text}`
  })
  return `{\n${lines.join(',\n')}\n}\n`
}

/** Writes a file of this version's folder. Where the file is there already, a difference fails and changes nothing. */
export function record(name, content) {
  const text = typeof content === 'string' ? content : toLines(content)
  return expect(text).toMatchFileSnapshot(`../v${version}/${name}`)
}
