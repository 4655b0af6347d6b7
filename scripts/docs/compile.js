import { spawnSync } from 'node:child_process'
import { mkdirSync, rmSync, writeFileSync } from 'node:fs'
import { liveExamples, markedCopy } from './copies.js'
import { pages, read, referenceFolder } from './pages.js'

const folder = '.cache/doc-examples'

/** Writes a page's `vue` and `ts` blocks to files. Copies are left out, since they have files of their own. */
function extractBlocks(page) {
  const text = read(page).replace(markedCopy, (copy) => copy.replace(/[^\n]/g, ''))
  const name = page.replace(/^docs\/|\.md$/g, '').replaceAll('/', '-')
  for (const { 1: language, 2: code, index } of text.matchAll(/^```(vue|ts)\n([^]*?)^```/gm)) {
    // Blank lines in front make an error's line number that of the page.
    const line = text.slice(0, index).split('\n').length
    writeFileSync(`${folder}/${name}-${line}.${language}`, '\n'.repeat(line) + code)
  }
}

/** Type-checks the live examples, and the code that is written in the pages themselves. */
export function checkCodeCompiles() {
  rmSync(folder, { recursive: true, force: true })
  mkdirSync(folder, { recursive: true })
  pages()
    .filter((page) => !page.startsWith(referenceFolder))
    .forEach(extractBlocks)
  const config = {
    extends: '../../tsconfig.json',
    compilerOptions: { moduleDetection: 'force' },
    vueCompilerOptions: { checkUnknownComponents: true },
    include: ['*', '../../env.d.ts', ...liveExamples().map(({ file }) => `../../${file}`)],
  }
  writeFileSync(`${folder}/tsconfig.json`, JSON.stringify(config))
  const { status, stdout, stderr } = spawnSync(`vue-tsc --noEmit -p ${folder}`, {
    shell: true,
    encoding: 'utf8',
  })
  return status === 0 ? [] : [stdout + stderr]
}
