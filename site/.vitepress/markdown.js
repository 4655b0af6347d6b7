import { posix } from 'node:path'

/** Runs the file that an `<!-- example: path -->` comment names, in the comment's place. */
export function liveExamples(markdown) {
  markdown.core.ruler.push('live-examples', ({ tokens, env }) => {
    for (const token of tokens) {
      const path = token.type === 'html_block' && token.content.match(/^<!-- example: (\S+) -->/)?.[1]
      if (!path) continue
      token.content = `<LiveExample file="${posix.join(posix.dirname(env.relativePath ?? ''), path)}" />\n`
    }
  })
}

/** Gives each cell its column's title, for the reference's tables, which are laid out without a header. */
export function labelledCells(markdown) {
  markdown.core.ruler.push('labelled-cells', ({ tokens }) => {
    let titles = []
    let column = 0
    tokens.forEach((token, index) => {
      if (token.type === 'table_open') titles = []
      if (token.type === 'th_open') titles.push(tokens[index + 1].content)
      if (token.type === 'td_open') token.attrSet('data-column', titles[column++])
      if (token.type === 'tr_open') column = 0
    })
  })
}
