import { cpSync, existsSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs'
import { beforeAll, describe, expect, test } from 'vitest'
import { entries } from '../support/entries'
import { emitDeclarations } from './declarations'
import { findBreaks } from './find-breaks'

const releases = readdirSync('tests/released').filter((name) => /^v\d/.test(name))

describe('a program written against released types compiles', () => {
  let today
  beforeAll(() => void (today = emitDeclarations()))

  describe.each(releases)('%s', (release) => {
    const folder = `tests/released/${release}/types`
    test.each(entries.filter(({ path }) => existsSync(`${folder}/${path}.d.ts`)))('$name', ({ path }) => {
      expect(findBreaks(`${folder}/${path}`, `${today}/${path}`)).toEqual([])
    })
  })
})

describe('the comparison itself', () => {
  const released = 'tests/released/v0.1.0/types'

  function breaksAfter(edits) {
    const edited = '.cache/edited-declarations'
    rmSync(edited, { recursive: true, force: true })
    cpSync(released, edited, { recursive: true })
    const files = readdirSync(edited).filter((name) => name.endsWith('.d.ts'))
    for (const [from, to] of edits) {
      const file = files
        .map((name) => `${edited}/${name}`)
        .find((one) => readFileSync(one, 'utf8').includes(from))
      expect(file, from).toBeDefined()
      writeFileSync(file, readFileSync(file, 'utf8').replace(from, to))
    }
    return findBreaks(`${released}/index`, `${edited}/index`)
  }

  test('finds what is removed, narrowed or newly required', () => {
    const cases = [
      ['allowSearch?: boolean;', '', 'WnGrid props.allowSearch: is gone'],
      ['allowExport?: boolean | string;', 'allowExport?: boolean;', 'WnGrid props.allowExport: was'],
      ['removed: Key[];', '', 'WnGrid props.onRowSelectionChanging(event).removed: is gone'],
      ['toolbar?(): VNodeChild;', '', 'WnGrid slots.toolbar: is gone'],
      ['expandTo(key: Key): void;', '', 'WnTreeGrid methods.expandTo: is gone'],
      ['toggleRow(key: Key)', 'toggleRow(key: string)', 'WnTreeGrid methods.toggleRow(key): was'],
      ['isExpanded(key: Key)', 'isExpanded(key: Key, deep: boolean)', 'isExpanded(): needs more arguments'],
      ['language: string;\n}', 'language: string; more: string }', 'Messages.more: is new and required'],
      ['version: 1;', 'version: 1; more: string;', 'GridState.more: is new and required'],
      ["type: 'update';", '$& before: object;', '.before: is new and required'],
      ['interface DataSource<Row> {', '$& close(): void;', '(source).close: is new and required'],
    ]
    const breaks = breaksAfter(cases).join('\n')
    for (const [, , expected] of cases) expect(breaks).toContain(expected)
  })

  test('allows what is optional, a wider input and a richer output', () => {
    const edits = [
      ['allowSearch?: boolean;', 'allowSearch?: boolean | string; more?: number;'],
      ['removed: Key[];', '$& more: number;'],
      ['toolbar?(): VNodeChild;', 'toolbar?(props: { more: number }): VNodeChild; more?(): VNodeChild;'],
      ['toggleRow(key: Key)', 'more(): void; toggleRow(key: Key | Key[], deep?: boolean)'],
      ['version: 1;', '$& more?: string;'],
      ["type: 'update';", '$& before?: object;'],
      ['readonly primaryKey?: string;', 'readonly primaryKey?: string | string[]; close?(): void;'],
      ['readonly mode: RemoteMode;', '$& apply(): void;'],
    ]
    expect(breaksAfter(edits)).toEqual([])
  })
})
