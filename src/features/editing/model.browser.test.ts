import fc from 'fast-check'
import { expect, test, vi } from 'vitest'
import { effectScope, shallowRef } from 'vue'
import { useRemoteVirtual } from 'vue-winnow'
import { arraySource, SaveError } from 'vue-winnow/sources'
import { render } from '../../../tests/support/browser'

// Every row has a `tag` of its own, since a server gives added rows other keys. The user edits `n`, and someone else `note`.
const start = () => [
  { id: 1, parent: null, tag: 'a', n: 0, note: 0 },
  { id: 2, parent: 1, tag: 'b', n: 0, note: 0 },
  { id: 3, parent: 2, tag: 'c', n: 0, note: 0 },
  { id: 4, parent: null, tag: 'd', n: 0, note: 0 },
]
const columns = ['tag', 'n', 'note'].map((field) => ({
  field,
  editable: true,
  dataType: field === 'tag' ? 'string' : 'number',
}))
const nest = (rows, parent = null) =>
  rows.filter((row) => row.parent === parent).map((row) => ({ ...row, children: nest(rows, row.id) }))
const unnest = (rows = [], parent = null) =>
  rows.flatMap(({ children, ...row }) => [{ ...row, parent }, ...unnest(children, row.id)])

function localBackEnd(guard, isNested) {
  const [pack, unpack] = isNested ? [nest, unnest] : [(rows) => rows, (rows) => rows]
  const data = shallowRef(pack(start()))
  return {
    props: () => ({ data: data.value, save: guard, 'onUpdate:data': (rows) => (data.value = rows) }),
    stored: async () => unpack(data.value),
    reload: async (id, note) =>
      (data.value = pack(
        unpack(data.value)
          .map((row) => ({ ...row, ...(row.id === id && { note }) }))
          .reverse(),
      )),
  }
}

function remoteBackEnd(guard, foreignKey) {
  const options = {
    primaryKey: 'id',
    foreignKey,
    columns: [{ field: 'id' }, { field: 'parent', dataType: 'number' }, ...columns],
  }
  const source = arraySource(start(), options)
  const remote = useRemoteVirtual(
    { ...source, save: async (changes) => (guard(), source.save(changes)) },
    { debounce: 0 },
  )
  return {
    props: () => ({ remote }),
    stored: async () => (await source.load({})).rows,
    reload: async (key, note) => key && source.save([{ type: 'update', key, values: { note } }]),
  }
}

const tree = { expansionDepth: Infinity }
const kinds = {
  local: { backEnd: (guard) => localBackEnd(guard) },
  'local, with keys of two fields': { backEnd: (guard) => localBackEnd(guard), primaryKey: ['tag', 'id'] },
  remote: { backEnd: (guard) => remoteBackEnd(guard), isRemote: true },
  'nested tree': {
    backEnd: (guard) => localBackEnd(guard, true),
    tree: { ...tree, childDataKey: 'children' },
  },
  'flat tree': { backEnd: (guard) => localBackEnd(guard), tree: { ...tree, foreignKey: 'parent' } },
  'remote tree': {
    backEnd: (guard) => remoteBackEnd(guard, 'parent'),
    tree: { ...tree, foreignKey: 'parent' },
    isRemote: true,
  },
}

const actions = ['add', 'edit', 'edit', 'delete', 'undo', 'redo', 'commit', 'fail', 'reload', 'discard']
const plays = fc.array(fc.tuple(fc.constantFrom(...actions), fc.nat(5), fc.nat(2)), {
  maxLength: 14,
  size: 'max',
})

async function play({ backEnd, tree, isRemote, primaryKey = 'id' }, batchEditing, steps) {
  const isPair = Array.isArray(primaryKey)
  const keyOf = ({ tag, id }) => (isPair ? JSON.stringify([tag, id]) : id)
  let isFailing = false
  function guard() {
    if (isFailing) throw new SaveError('Refused.')
  }
  const scope = effectScope()
  const server = scope.run(() => backEnd(guard))
  const grid = shallowRef()
  const tag = tree ? 'WnTreeGrid' : 'WnGrid'
  const { wrapper, host } = render(
    `<${tag} ref="grid" v-bind="{ ...tree, ...given() }" :columns :batchEditing detect-conflicts :primaryKey :height="900" />`,
    { grid, tree, primaryKey, columns, batchEditing, given: server.props },
  )

  // The model: the rows as the user means them to be, and as they are stored.
  let mine = start().map(({ id, parent, tag, n }) => ({
    key: keyOf({ tag, id }),
    above: tree && start()[parent - 1]?.tag,
    tag,
    n,
  }))
  let saved = mine
  let [past, future] = [[], []]
  const notes = {}
  const lines = (rows) =>
    rows.map(({ tag, n, above }) => `${tag} ${n} ${notes[tag] ?? 0} ${above ?? ''}`).sort()
  const withBranch = (tag) => [
    tag,
    ...mine.filter((row) => row.above === tag).flatMap((row) => withBranch(row.tag)),
  ]

  async function storedLines() {
    const rows = await server.stored()
    const above = (row) => (tree && rows.find(({ id }) => id === row.parent)?.tag) ?? ''
    return rows.map((row) => `${row.tag} ${row.n} ${row.note} ${above(row)}`).sort()
  }
  function shownLines() {
    const path = []
    const rows = [...host.querySelectorAll('[data-section="body"]:not([data-change="delete"])')]
    return rows
      .map((row) => {
        const [tag, n, note] = [...row.children].map((cell) => cell.textContent)
        const depth = (row.ariaLevel ?? 1) - 1
        path[depth] = tag
        return `${tag} ${n} ${note} ${path[depth - 1] ?? ''}`
      })
      .sort()
  }
  const check = () =>
    vi.waitFor(
      async () => {
        expect([shownLines(), await storedLines()]).toEqual([lines(mine), lines(saved)])
        expect(grid.value.pendingChanges().length > 0).toBe(`${lines(mine)}` !== `${lines(saved)}`)
        expect(host.querySelector('[aria-busy="true"]')).toBe(null)
      },
      { interval: 1 },
    )
  async function noteSaved() {
    await grid.value.commit()
    const stored = await server.stored()
    saved = mine = mine.map((row) => ({
      ...row,
      key: keyOf({ ...stored.find(({ tag }) => tag === row.tag) }),
    }))
    ;[past, future] = [[], []]
  }
  async function change(next) {
    if (`${lines(next)}` !== `${lines(mine)}`) [past, future] = [[...past, mine], []]
    mine = next
    if (!batchEditing) await noteSaved()
  }

  try {
    await check()
    for (const [step, [action, pick, n]] of steps.entries()) {
      const row = mine[pick % mine.length]
      if (action === 'add') {
        // A server cannot put a row under one that it does not have yet.
        const parent =
          tree && n && row && (!isRemote || saved.some(({ tag }) => tag === row.tag)) ? row : undefined
        const key = grid.value.addRow(
          { tag: `new${step}`, n, note: 0, ...(isPair && { id: 10 + step }) },
          parent?.key,
        )
        await change([...mine, { key, tag: `new${step}`, n, above: parent?.tag }])
      } else if (action === 'edit' && row) {
        grid.value.updateRow(row.key, { n })
        await change(mine.map((other) => (other === row ? { ...row, n } : other)))
      } else if (action === 'delete' && row) {
        grid.value.deleteRows([row.key])
        await change(mine.filter(({ tag }) => !withBranch(row.tag).includes(tag)))
      } else if (action === 'undo' || action === 'redo') {
        grid.value[action]()
        const [from, to] = action === 'undo' ? [past, future] : [future, past]
        if (from.length) mine = (to.push(mine), from.pop())
      } else if (action === 'discard') {
        grid.value.discard()
        ;[mine, past, future] = [saved, [], []]
      } else if (action === 'commit' && grid.value.pendingChanges().length) {
        await noteSaved()
      } else if (action === 'fail' && grid.value.pendingChanges().length) {
        isFailing = true
        await expect(grid.value.commit()).rejects.toThrow('Refused.')
        isFailing = false
      } else if (action === 'reload') {
        // To change a row that the user has deleted, now or in a step that may come back, would be a conflict.
        const isKept = ({ tag }) =>
          [mine, ...past, ...future].every((rows) => rows.some((one) => one.tag === tag))
        const other = saved.filter(isKept)[pick]
        if (other) notes[other.tag] = step + 1
        await server.reload(isPair && other ? JSON.parse(other.key)[1] : other?.key, step + 1)
        grid.value.refresh()
      }
      await check()
    }
    await noteSaved()
    await check()
  } finally {
    wrapper.unmount()
    scope.stop()
  }
}

test.each(Object.keys(kinds))(
  'random work on %s rows ends as it does in a plain model',
  { timeout: 120_000 },
  async (name) => {
    const property = fc.asyncProperty(fc.nat(3), plays, (mode, steps) => play(kinds[name], mode > 0, steps))
    await fc.assert(property, { seed: 1, numRuns: 30, endOnFailure: true })
  },
)
