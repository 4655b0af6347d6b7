export interface Token {
  text: string
  kind?: string
}

const pattern = new RegExp(
  [
    /(?<comment>\/\*[^]*?\*\/|<!--[^]*?-->|(?<!\S)\/\/.*)/,
    /(?<string>'[^'\n]*'|"[^"\n]*"|`[^`]*`)/,
    /(?<tag>(?<!\w)<[A-Za-z][\w-]*|<\/[\w-]+)/,
    /(?<keyword>(?<![\w.:-])(?:async|await|const|export|function|import|interface|let|new|return)(?= ))/,
  ]
    .map(({ source }) => source)
    .join('|'),
  'g',
)

/** The lines of some Vue, TypeScript or CSS, in pieces to colour. */
export function highlight(code: string): Token[][] {
  const lines: Token[][] = [[]]
  function add(text: string, kind?: string): void {
    text.split('\n').forEach((part, index) => {
      if (index) lines.push([])
      if (part) lines[lines.length - 1].push({ text: part, kind })
    })
  }
  let end = 0
  for (const { 0: text, index, groups = {} } of code.matchAll(pattern)) {
    add(code.slice(end, index))
    add(
      text,
      Object.keys(groups).find((kind) => groups[kind]),
    )
    end = index + text.length
  }
  add(code.slice(end))
  return lines
}
