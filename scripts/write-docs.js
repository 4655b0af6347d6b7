// Refreshes the copies of files that the manual shows and, without --quick, makes the reference pages.
import { mkdirSync, rmSync, writeFileSync } from 'node:fs'
import { withFreshCopies } from './docs/copies.js'
import { pages, read, referenceFolder } from './docs/pages.js'
import { makeReference } from './docs/reference/index.js'

for (const page of pages()) {
  const text = withFreshCopies(page)
  if (text !== read(page)) writeFileSync(page, text)
}

if (!process.argv.includes('--quick')) {
  const reference = makeReference()
  rmSync(referenceFolder, { recursive: true, force: true })
  mkdirSync(referenceFolder)
  for (const [page, text] of reference.pages) writeFileSync(page, text)
  for (const problem of reference.problems) console.log(problem)
}
