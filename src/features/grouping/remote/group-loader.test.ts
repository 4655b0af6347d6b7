import fc from 'fast-check'
import { describe, expect, it } from 'vitest'
import { toSettings } from '../../../composables/remote/settings'
import { groupRule, measure } from '../../../query/aggregate/aggregate.fixture'
import { layOutGroups } from '../../../query/aggregate/group-layout'
import { groupRows } from '../../../query/aggregate/group-model'
import { createEngine } from '../../../query/engine'
import { options, sampleRows, sorting } from '../../../query/messy.fixture'
import { finish } from '../../../query/work'
import { createGroupLoader } from './group-loader'
import { readWholeGroup } from './group-reader'
import { watchedGroups } from './remote-groups.fixture'
import { blocksAt } from './remote-layout'

const opened = (depth) => ({ depth, open: [], closed: [] })

function loaderOf(source, given, { rules, measures = [], query = {}, mode = 'virtual', ...settings }) {
  const reading = { source, query, rules, measures, options: () => given, batchSize: 50, context: given }
  const loader = createGroupLoader(reading, {
    mode,
    settings: toSettings({ debounce: 0, prefetch: false, ...settings }),
  })
  async function view(start, end, open) {
    loader.want({ start, end }, open, true)
    await loader.settled()
    return Array.from({ length: Math.min(end, loader.layout?.root.end ?? 0) - start }, (_, step) => {
      const block = blocksAt(loader.layout, start + step).at(-1)
      const place = start + step - block?.start - 1
      return place < 0
        ? [block.path, block.count, block.values]
        : block && loader.rowIn(block.node, place)?.id
    })
  }
  return { loader, view }
}

it('shows from either end, and reads whole, what local groups do', async () => {
  const rows = sampleRows(60, 5).map((row, id) => ({ ...row, id }))
  const given = { ...options, columns: [...options.columns, { field: 'id', dataType: 'number' }] }
  const groupBy = fc.array(groupRule, { minLength: 1, maxLength: 3 })
  const property = fc.asyncProperty(
    groupBy,
    measure,
    sorting,
    fc.nat(3),
    fc.boolean(),
    async (rules, one, sort, depth, isFromEnd) => {
      const { model, work } = groupRows(createEngine(rows, given), {
        groupBy: rules,
        measures: [one],
        sorting: sort,
      })
      finish(work)
      const open = opened(depth)
      const local = layOutGroups(model, open)
      const lines = Array.from({ length: local.count }, (_, at) => {
        const group = local.groupAt(at)
        return group ? [group.path, group.count, group.values] : local.rowAt(at)
      })
      const settings = { rules, measures: [one], query: { sorting: sort }, chunkSize: 3, cacheSize: 10 }
      const { loader, view } = loaderOf(watchedGroups(rows, given), given, settings)
      await view(0, 1, open)
      expect(loader.layout.root.end).toBe(local.count)
      const starts = lines.map((_, at) => at).filter((at) => at % 7 === 0)
      for (const start of isFromEnd ? starts.reverse() : starts)
        expect(await view(start, start + 7, open)).toEqual(lines.slice(start, start + 7))
      const all = []
      for await (const batch of readWholeGroup(loader.reading, [], new AbortController().signal))
        all.push(...batch)
      expect(all.map(({ id }) => id)).toEqual([...model.order])
    },
  )
  await fc.assert(property, { seed: 6, numRuns: 20 })
})

describe('a table of many groups', () => {
  const given = { columns: ['id', 'a', 'b', 'c'].map((field) => ({ field, dataType: 'number' })) }
  const table = (count) =>
    Array.from({ length: count }, (_, id) => ({ id, a: id >> 3, b: id % 2, c: id % 4 }))
  const by = (...fields) => fields.map((field) => ({ field }))

  it('needs a handful of requests for a screen with every group open, wherever it is', async () => {
    const source = watchedGroups(table(8000), given)
    const { loader, view } = loaderOf(source, given, { rules: by('a', 'b', 'c') })
    for (const [start, most] of [
      [0, 7],
      [9000, 4],
    ]) {
      source.requests.length = 0
      expect(await view(start, start + 40, opened(3))).not.toContain(undefined)
      expect(source.requests.length).toBeLessThanOrEqual(most)
    }
    expect(loader.layout.root.end).toBe(15_000)
  })

  it('loads only the chunks of a large group that are in view, and holds no more than the cache size', async () => {
    const { loader, view } = loaderOf(watchedGroups(table(4000), given), given, {
      rules: by('b'),
      cacheSize: 200,
    })
    const open = { ...opened(0), open: [[1]] }
    for (const start of [2, 502, 1002, 1502])
      expect(await view(start, start + 2, open)).toEqual([2 * start - 3, 2 * start - 1])
    expect(loader.heldRows()).toHaveLength(200)
  })

  it('grows by a chunk at a time in infinite mode', async () => {
    const { loader, view } = loaderOf(watchedGroups(table(2000), given), given, {
      rules: by('a'),
      mode: 'infinite',
    })
    const lengths = []
    for (const start of [0, 90, 190]) {
      await view(start, start + 20, opened(0))
      lengths.push(loader.layout.root.end)
    }
    expect(lengths).toEqual([101, 201, 250])
  })

  it('follows a row to a new group on a refresh, and keeps the old lines through a failure', async () => {
    const source = watchedGroups(table(3), given)
    const { loader, view } = loaderOf(source, given, { rules: by('c') })
    const open = opened(1)
    const before = await view(0, 9, open)
    await source.save([{ type: 'update', key: 0, values: { c: 2 } }])
    source.before = () => Promise.reject(new Error('The server is down.'))
    await loader.refresh()
    expect([loader.error?.message, await view(0, 9, open)]).toEqual(['The server is down.', before])
    source.before = undefined
    loader.retry()
    expect(await view(0, 9, open)).toEqual([[[1], 1, []], 1, [[2], 2, []], 0, 2])
  })

  it('awaits no row that has gone since it was counted', async () => {
    const source = watchedGroups(table(8), given)
    const { view } = loaderOf(source, given, { rules: by('b') })
    await view(0, 20, opened(0))
    await source.save([{ type: 'delete', key: 2 }])
    expect(await view(0, 20, opened(1))).toEqual([[[0], 3, []], 0, 4, 6, [[1], 4, []], 1, 3, 5, 7])
  })
})
