// Holds the manual to the source: its examples compile, its reference tables name what the types do, its links lead somewhere.
import { spawnSync } from 'node:child_process'
import { existsSync, mkdirSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs'
import { basename, dirname, join } from 'node:path'
import { publicTypes } from './public-types.js'

const read = (file) => readFileSync(file, 'utf8')
const filesIn = (folder, ending) =>
  readdirSync(folder, { recursive: true })
    .filter((name) => name.endsWith(ending))
    .map((name) => join(folder, name))
const pages = ['README.md', ...filesIn('docs', '.md')]
const prose = (page) => read(page).replace(/^```[^]*?^```/gm, '')
const problems = []

function checkExamples() {
  const folder = '.cache/doc-examples'
  rmSync(folder, { recursive: true, force: true })
  mkdirSync(folder, { recursive: true })
  let count = 0
  for (const page of pages) {
    const text = read(page)
    for (const { 1: language, 2: code, index } of text.matchAll(/^```(vue|ts)\n([^]*?)^```/gm)) {
      // Blank lines in front make an error's line number that of the page.
      const lead = '\n'.repeat(text.slice(0, index).split('\n').length)
      writeFileSync(`${folder}/${basename(page, '.md')}-${++count}.${language}`, lead + code)
    }
  }
  const config = {
    extends: '../../tsconfig.json',
    compilerOptions: { moduleDetection: 'force' },
    vueCompilerOptions: { checkUnknownComponents: true },
    include: ['*', '../../env.d.ts'],
  }
  writeFileSync(`${folder}/tsconfig.json`, JSON.stringify(config))
  const { status, stdout, stderr } = spawnSync(`vue-tsc --noEmit -p ${folder}`, {
    shell: true,
    encoding: 'utf8',
  })
  if (status !== 0) problems.push(stdout + stderr)
  return count
}

/** The names in the first column of the tables under a heading. */
function namesUnder(section, heading) {
  const text = section.split(/^### /m).find((part) => part.startsWith(`${heading}\n`)) ?? ''
  const firstCells = [...text.matchAll(/^\|(.*?)(?<!\\)\|/gm)].map(([, cell]) => cell).join()
  return [...firstCells.matchAll(/`([\w:-]+)[^`]*`/g)]
    .filter(([whole]) => !whole.includes('-<'))
    .map(([, name]) => name)
}

function checkTables() {
  const { members, components } = publicTypes()
  const sections = pages.flatMap((page) => prose(page).split(/^## /m))
  const suffixes = { Props: 'Props', Events: 'Emits', Slots: 'Slots', Methods: 'Methods' }
  for (const component of components) {
    const section = sections.find((text) => text.startsWith(`${component}\n`))
    if (!section) problems.push(`No page has the heading "## ${component}".`)
    for (const [heading, suffix] of section ? Object.entries(suffixes) : []) {
      const typed = members.get(component + suffix) ?? []
      const listed = namesUnder(section, heading)
      // The tree grid's page lists only what it adds to the grid.
      const inherited = component === 'WnTreeGrid' ? members.get(`WnGrid${suffix}`) : []
      const missing = typed.filter(
        (name) => !name.startsWith('update:') && !listed.includes(name) && !inherited.includes(name),
      )
      const unknown = listed.filter((name) => !typed.includes(name))
      if (missing.length) problems.push(`${component}, ${heading}: the manual lacks ${missing.join(', ')}.`)
      if (unknown.length)
        problems.push(`${component}, ${heading}: ${component + suffix} has no ${unknown.join(', ')}.`)
    }
  }
  return components.length
}

function checkCssProperties() {
  const namesIn = (files) =>
    new Set(files.flatMap((file) => read(file).match(/--wn-[a-z-]*[a-z](?![a-z*<-])/g) ?? []))
  const [used, listed] = [namesIn(filesIn('src', '.css')), namesIn(pages)]
  for (const name of used) if (!listed.has(name)) problems.push(`The manual lacks ${name}.`)
  for (const name of listed) if (!used.has(name)) problems.push(`No style uses ${name}.`)
}

function checkLinks() {
  const anchorsOf = (page) =>
    [...prose(page).matchAll(/^#+ (.*)/gm)].map(([, title]) =>
      title
        .toLowerCase()
        .replace(/[^\w -]/g, '')
        .replaceAll(' ', '-'),
    )
  for (const page of pages) {
    for (const [, path, anchor] of prose(page).matchAll(/\]\((?!https?:)([^)#]*)(?:#([^)]*))?\)/g)) {
      const target = path ? join(dirname(page), path) : page
      if (!existsSync(target) || (anchor && !anchorsOf(target).includes(anchor)))
        problems.push(`${page} links to ${path}#${anchor ?? ''}, which is not there.`)
    }
  }
}

const [examples, components] = [checkExamples(), checkTables()]
checkCssProperties()
checkLinks()
console.log(
  problems.join('\n') ||
    `${examples} examples compile, and the tables of ${components} components match their types.`,
)
process.exitCode = problems.length ? 1 : 0
