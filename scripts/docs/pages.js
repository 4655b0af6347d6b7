import { readdirSync, readFileSync } from 'node:fs'
import { posix } from 'node:path'

export const referenceFolder = 'docs/reference'

export const read = (file) => readFileSync(file, 'utf8')

/** The files under a folder whose names have an ending. Installed packages and hidden folders are left out. */
export function filesIn(folder, ending) {
  return readdirSync(folder, { withFileTypes: true }).flatMap((entry) => {
    const path = posix.join(folder, entry.name)
    if (entry.name === 'node_modules' || entry.name.startsWith('.')) return []
    if (entry.isDirectory()) return filesIn(path, ending)
    return path.endsWith(ending) ? [path] : []
  })
}

export const pages = () => [
  ...readdirSync('.').filter((name) => name.endsWith('.md')),
  ...filesIn('docs', '.md'),
]

/** A page's text without its blocks of code. */
export const prose = (page) => read(page).replace(/^(`{3,})[^]*?^\1/gm, '')
