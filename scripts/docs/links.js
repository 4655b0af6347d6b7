import { existsSync } from 'node:fs'
import { dirname, join } from 'node:path'
import { pages, prose } from './pages.js'
import { slug } from './slug.js'

const anchorsOf = (page) => [...prose(page).matchAll(/^#+ (.*)/gm)].map(([, heading]) => slug(heading))

export function checkLinks() {
  return pages().flatMap((page) =>
    [...prose(page).matchAll(/\]\((?!https?:)(([^)#]*)(?:#([^)]*))?)\)/g)]
      .filter(([, , path, anchor]) => {
        const target = path ? join(dirname(page), path) : page
        return !existsSync(target) || (anchor && !anchorsOf(target).includes(anchor))
      })
      .map(([, link]) => `${page} links to ${link}, which is not there.`),
  )
}
