// A page shows a file as `<!-- example: path -->` or `<!-- file: path -->`, followed by a fenced copy of it.
import { existsSync } from 'node:fs'
import { posix } from 'node:path'
import { filesIn, pages, read } from './pages.js'

/** A marker, and its copy if it has one yet. */
export const markedCopy = /^<!-- (example|file): (\S+) -->(?:\n+(`{3,})[^\n]*\n[^]*?^\3$)?/gm

const languages = { mjs: 'js', cjs: 'js', mts: 'ts' }

const markersOf = (page) =>
  [...read(page).matchAll(markedCopy)].map(([, kind, path]) => ({
    page,
    kind,
    file: posix.join(posix.dirname(page), path),
  }))

function fenced(file) {
  const code = read(file).trimEnd()
  const ending = posix.extname(file).slice(1)
  const fence = code.includes('```') ? '````' : '```'
  return `${fence}${languages[ending] ?? ending}\n${code}\n${fence}`
}

/** The text that a page has when each of its copies is up to date. */
export function withFreshCopies(page) {
  return read(page).replace(markedCopy, (whole, kind, path) => {
    const file = posix.join(posix.dirname(page), path)
    return existsSync(file) ? `<!-- ${kind}: ${path} -->\n\n${fenced(file)}` : whole
  })
}

/** Every example that the site runs, with the page that shows it. */
export const liveExamples = () =>
  pages()
    .flatMap(markersOf)
    .filter(({ kind }) => kind === 'example')

export function checkCopies() {
  const markers = pages().flatMap(markersOf)
  return [
    ...markers
      .filter(({ file }) => !existsSync(file))
      .map(({ page, file }) => `${page} shows ${file}, which is not there.`),
    ...pages()
      .filter((page) => withFreshCopies(page) !== read(page))
      .map((page) => `${page} differs from a file that it shows. Run npm run docs:write.`),
    ...(existsSync('docs/examples') ? filesIn('docs/examples', '.vue') : [])
      .filter((example) => !markers.some(({ file }) => file === example))
      .map((example) => `No page shows ${example}.`),
  ]
}
