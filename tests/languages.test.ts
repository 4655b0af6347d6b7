import { readdirSync, readFileSync } from 'node:fs'
import { describe, expect, test } from 'vitest'
import { parse } from 'vue/compiler-sfc'
import * as packs from 'vue-winnow/locale'
import { formatMessage } from '../src/locale/format-message'

const { en } = packs
const names = Object.keys(en).filter((name) => name !== 'language')
const formsOf = (message) => (typeof message === 'string' ? { other: message } : message)
const placeholders = (text) => [...new Set(text.match(/\{\w*\}?/g))].sort()

test('there are eight packs, each named after its language', () => {
  expect(Object.keys(packs).sort()).toEqual(['ar', 'de', 'en', 'es', 'fr', 'ja', 'pt', 'zh'])
  for (const [tag, pack] of Object.entries(packs)) expect(pack.language).toBe(tag)
})

describe.each(Object.entries(packs))('%s', (tag, pack) => {
  test('has the messages of English', () => {
    expect(Object.keys(pack).sort()).toEqual(Object.keys(en).sort())
  })

  test('has the placeholders of English in every form', () => {
    for (const name of names) {
      const english = formsOf(en[name])
      for (const [category, text] of Object.entries(formsOf(pack[name]))) {
        // Arabic says none, one and two with the noun alone.
        const isSpelledOut = tag === 'ar' && ['zero', 'one', 'two'].includes(category)
        const needed = (form) => placeholders(form).filter((one) => !isSpelledOut || one !== '{count}')
        expect(needed(text), `${name}.${category}`).toEqual(needed(english[category] ?? english.other))
      }
    }
  })

  test('has every plural category of the language', () => {
    const categories = new Intl.PluralRules(tag).resolvedOptions().pluralCategories.sort()
    for (const name of names.filter((name) => typeof pack[name] !== 'string')) {
      expect(Object.keys(pack[name]).sort(), name).toEqual(categories)
      expect(pack[name].other, name).toContain('{count}')
    }
  })
})

test.each([
  ['ar', [0, 1, 2, 3, 11, 100], ['لا توجد صفوف', 'صف واحد', 'صفان', '3 صفوف', '11 صفًا', '100 صف']],
  ['fr', [0, 2, 1e6], ['0 ligne', '2 lignes', '1,000,000 de lignes']],
  ['de', [0, 1], ['0 Zeilen', '1 Zeile']],
])('%s counts rows by its own rules', (tag, counts, texts) => {
  expect(counts.map((count) => formatMessage(packs[tag].gridRowCount, tag, 'en', { count }))).toEqual(texts)
})

describe('the source', () => {
  const files = readdirSync('src', { recursive: true })
    .filter((path) => /\.(ts|vue)$/.test(path) && !/^locale|\.(test|fixture)\./.test(path))
    .map((path) => ({ path, text: readFileSync(`src/${path}`, 'utf8') }))

  test('uses every English message', () => {
    const source = files.map(({ text }) => text).join('\n')
    const conditions = readFileSync('src/query/conditions.ts', 'utf8')
    // A condition's message is found from the condition's name.
    const isUsed = (name) =>
      name.startsWith('condition')
        ? new RegExp(`\\b${name[9].toLowerCase()}${name.slice(10)}[:,']`).test(conditions)
        : source.includes(`'${name}'`)
    expect(names.filter((name) => !isUsed(name))).toEqual([])
  })

  test('defines no message in two tables', () => {
    const tables = import.meta.glob(['../src/locale/en/*.ts', '!**/index.ts'], { eager: true })
    const defined = Object.values(tables).flatMap(Object.values).flatMap(Object.keys)
    expect(defined.sort()).toEqual([...names].sort())
  })

  test('has no words written into a template or a label', () => {
    const found = []
    const words = /[a-z]{3}/i
    for (const { path, text } of files) {
      const labels = /\s(?:aria-(?:label|description|valuetext)|title|placeholder|label|alt)="([^"]*)"/g
      const rendered = /(?:'aria-(?:label|description)'|title|placeholder): ['`]([A-Z][^'`]*)/g
      const written = [...text.matchAll(labels), ...text.matchAll(rendered)].map((match) => match[1])
      const visit = (node) => (node.type === 2 ? written.push(node.content) : node.children?.forEach(visit))
      if (path.endsWith('.vue')) parse(text).descriptor.template?.ast.children.forEach(visit)
      found.push(...written.filter((one) => words.test(one)).map((one) => `${path}: ${one}`))
    }
    expect(found).toEqual([])
  })
})
