import fc from 'fast-check'
import { describe, expect, it, vi } from 'vitest'
import { createEngine } from './engine'
import {
  allOf,
  columns,
  compareMeant,
  filter,
  options,
  plainOrder,
  query,
  sampleRows,
  sorting,
  spelled,
  text,
  where,
} from './messy.fixture'
import { runQuery } from './run-query'

const rows = sampleRows(400, 1)
const seeded = (numRuns) => ({ seed: 20240415, numRuns })
const leading = ({ order, ready }) => Array.from({ length: ready }, (_, i) => (order ? order[i] : i))
const nextTask = () => new Promise((resolve) => setImmediate(resolve))

/** Starts a query in the shortest slices, and keeps each state as it was when it arrived. */
function watch(engine, given, firstScreen = 5) {
  const states = []
  let cancel
  const finished = new Promise((resolve, onError) => {
    function onUpdate(result) {
      states.push({ ...result, rows: leading(result) })
      if (result.done) resolve()
    }
    const run = engine.run(given, { firstScreen, sliceMs: 0, onUpdate, onError })
    cancel = run.cancel
    onUpdate(run.result)
  })
  return { states, finished, cancel }
}

function counted(count) {
  const reads = { count: 0 }
  const data = Array.from({ length: count }, (_, i) => ({
    get name() {
      reads.count++
      return `${i % 10 ? 'b' : 'a'}${(i * 7919) % count}`
    },
  }))
  return { reads, engine: createEngine(data, options) }
}

describe('against a plain filter and sort', () => {
  it('gives the same page and total', () => {
    const property = fc.property(
      query,
      fc.nat(50),
      fc.option(fc.nat(300), { nil: undefined }),
      (given, skip, take) => {
        const expected = plainOrder(rows, given)
        const result = runQuery(rows, { ...given, skip, take }, options)
        expect(result.total).toBe(expected.length)
        expect(result.rows.map((row) => rows.indexOf(row))).toEqual(
          expected.slice(skip, skip + (take ?? 400)),
        )
      },
    )
    fc.assert(property, seeded(600))
  })

  it('shows no wrong row and no false total while new queries interrupt old ones', async () => {
    const steps = fc.array(fc.tuple(query, fc.nat(40), fc.boolean()), { minLength: 2, maxLength: 4 })
    const property = fc.asyncProperty(
      steps,
      sorting,
      fc.integer({ min: 1, max: 30 }),
      async (given, usual, firstScreen) => {
        const engine = createEngine(rows, options)
        const runs = []
        for (const [i, [step, tasks, keepsSorting]] of given.entries()) {
          const asked = keepsSorting ? { ...step, sorting: usual } : step
          const run = watch(engine, asked, firstScreen)
          if (i === given.length - 1 || tasks > 30) await run.finished
          else for (let task = 0; task < tasks; task++) await nextTask()
          run.cancel()
          runs.push({ ...run, seen: run.states.length, expected: plainOrder(rows, asked) })
        }
        for (const { states, seen, expected } of runs) {
          expect(states).toHaveLength(seen)
          for (const state of states) {
            expect(state.rows).toEqual(state.done ? expected : expected.slice(0, state.ready))
            expect([undefined, expected.length]).toContain(state.total)
          }
        }
      },
    )
    await fc.assert(property, seeded(150))
  })

  it('is not misled by the results it remembers', () => {
    const flags = fc.record({ ignoreCase: fc.boolean(), ignoreAccents: fc.boolean() })
    const condition = fc.constantFrom('contains', 'doesNotContain', 'startsWith', 'endsWith', 'equals')
    const engine = createEngine(rows, options)
    const property = fc.property(
      text,
      condition,
      flags,
      filter,
      sorting,
      (typed, name, given, other, order) => {
        const keystrokes = [1, 2, 3, 2, 1].map((length) => where('name', name, typed.slice(0, length), given))
        const bounds = ['greaterThan', 'lessThanOrEqualTo'].flatMap((bound) =>
          [0, 2, -2].map((n) => where('size.value', bound, n)),
        )
        const either = { operator: 'or', operands: [other, keystrokes[0]] }
        for (const tree of [
          undefined,
          ...keystrokes,
          either,
          other,
          ...bounds.map((bound) => allOf(other, bound)),
        ]) {
          const asked = { filter: tree, sorting: order }
          expect(leading(engine.run(asked).result)).toEqual(plainOrder(rows, asked))
        }
      },
    )
    fc.assert(property, seeded(80))
  })

  it('lists the same distinct values and counts', async () => {
    const property = fc.asyncProperty(fc.constantFrom(...columns), filter, async ({ field }, tree) => {
      const meant = plainOrder(rows, { filter: tree }).map((i) => rows[i].meant[field])
      const all = meant.sort((a, b) => compareMeant(field, a, b)).map((value) => spelled(field, value))
      const values = [...new Set(all)]
      const counts = values.map((value) => all.filter((other) => other === value).length)
      expect(await createEngine(rows, options).distinct(field, tree)).toEqual({ values, counts })
    })
    await fc.assert(property, seeded(100))
  })
})

describe('text order', () => {
  const pieces = [
    ...'aAbcChHdsSzZeyoi019 -.',
    'aa',
    'ch',
    'cs',
    'ccs',
    'dzs',
    'å',
    'a\u030a',
    'ä',
    'ß',
    'æ',
    'ı',
    'İ',
    '\0',
    '\u00ad',
    'เ',
    'ก',
    '日',
    '😀',
  ]
  const word = fc.string({ unit: fc.constantFrom(...pieces), minLength: 1, maxLength: 5 })

  async function expectCollatorOrder(names, locale, firstScreen) {
    const { compare } = new Intl.Collator(locale)
    for (const [direction, sign] of [
      ['asc', 1],
      ['desc', -1],
    ]) {
      const engine = createEngine(
        names.map((name) => ({ name })),
        { columns, locale },
      )
      const { states, finished } = watch(engine, { sorting: [{ field: 'name', direction }] }, firstScreen)
      await finished
      const expected = [...names.keys()].sort((a, b) => sign * compare(names[a], names[b]))
      expect(states.find(({ ready }) => ready).rows).toEqual(expected.slice(0, firstScreen))
      expect(states.at(-1).rows).toEqual(expected)
    }
  }

  it.each([
    'en-US',
    'en-GB',
    'cs',
    'da',
    'hu',
    'sv',
    'tr',
    'th',
    'ja',
    'fr-CA',
    'de-u-co-phonebk',
    'en-u-kn',
  ])("is the collator's in %s, on the first screen and in the whole", async (locale) => {
    const names = fc.sample(word, { numRuns: 2000, seed: 3 })
    await expectCollatorOrder(names, locale, 20)
    await expectCollatorOrder(
      names.filter((name) => /^[a-d]/.test(name)),
      locale,
      60,
    )
  })

  it('holds for long shared beginnings, rare letters and values that repeat late', async () => {
    const unique = Array.from(
      { length: 25_000 },
      (_, i) => `https://example.com/${i % 3}/${'x'.repeat(i % 50)}${(i * 7919) % 25_000}`,
    )
    await expectCollatorOrder(
      [...unique, 'Ω', 'about:blank', 'https://example.com/é', ...unique.slice(0, 9000)],
      'en',
      40,
    )
  })
})

describe('work', () => {
  const byName = { sorting: [{ field: 'name', direction: 'asc' }] }

  it('reads no row without a filter or a sort', () => {
    const { reads, engine } = counted(5000)
    const { result } = engine.run({ filter: where('name', 'contains', ''), sorting: [] })
    expect(result).toEqual({ order: null, ready: 5000, total: 5000, done: true, progress: 1 })
    expect(reads.count).toBe(0)
  })

  it('scans only the last result for a narrower filter, and nothing for the same one', () => {
    const { reads, engine } = counted(5000)
    const readsFor = (value) => {
      reads.count = 0
      engine.run({ filter: where('name', 'contains', value) }, { sync: true })
      return reads.count
    }
    expect(['a', 'a1', 'a', 'b'].map(readsFor)).toEqual([5000, 500, 0, 5000])
  })

  it('gives the first screen before the whole, with progress that only rises', async () => {
    const { states, finished } = watch(counted(5000).engine, byName, 40)
    await finished
    expect([...new Set(states.map(({ ready }) => ready))]).toEqual([0, 40, 5000])
    const progress = states.map((state) => state.progress)
    expect(progress).toEqual(progress.toSorted((a, b) => a - b))
  })

  it('stops reading when cancelled or aborted', async () => {
    const { reads, engine } = counted(200_000)
    watch(engine, byName).cancel()
    const controller = new AbortController()
    const values = engine.distinct('name', undefined, controller.signal)
    controller.abort()
    const before = reads.count
    await expect(values).rejects.toMatchObject({ name: 'AbortError' })
    await nextTask()
    expect(reads.count).toBe(before)
    await expect(engine.distinct('name', undefined, controller.signal)).rejects.toMatchObject({
      name: 'AbortError',
    })
  })

  it('slices through a message channel where there is no setImmediate', async () => {
    vi.stubGlobal('setImmediate', undefined)
    const { states, finished } = watch(createEngine(rows, options), byName)
    await finished.finally(vi.unstubAllGlobals)
    expect(states.at(-1).rows).toEqual(plainOrder(rows, byName))
  })

  it('throws a mistake at once, and reports a later failure', async () => {
    expect(() => createEngine(rows, options).run({ filter: where('nope', 'equals', 1) })).toThrow('"nope"')
    const filterStrategy =
      ({ matches }) =>
      (row) =>
        row.n === 399 ? JSON.parse('{') : matches(row)
    const engine = createEngine(
      rows.map((_, n) => ({ n })),
      { columns: [{ field: 'n', dataType: 'number', filterStrategy }] },
    )
    await expect(watch(engine, { filter: where('n', 'equals', 1) }).finished).rejects.toThrow(SyntaxError)
  })

  it('does not follow a tree that is changed after it ran', () => {
    const engine = createEngine(rows, { ...options, filterStrategy: () => undefined })
    const tree = where('name', 'contains', 'a')
    engine.run({ filter: tree })
    tree.operands[0].value = 'b'
    expect(leading(engine.run({ filter: tree }).result)).toEqual(plainOrder(rows, { filter: tree }))
  })
})
