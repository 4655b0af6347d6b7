// Refreshes the copies of files that the manual's pages show.
import { writeFileSync } from 'node:fs'
import { withFreshCopies } from './docs/copies.js'
import { pages, read } from './docs/pages.js'

for (const page of pages()) {
  const text = withFreshCopies(page)
  if (text === read(page)) continue
  writeFileSync(page, text)
  console.log(`Wrote ${page}`)
}
