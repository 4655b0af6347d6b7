import { expect, test } from 'vitest'
import { withHints } from '../../sources/hints'
import { leafState } from './model'
import { walkRemoteTree } from './remote-walk'
import type { TreeSource } from './use-tree-source'

const treeSource = {
  readingOf: () => ({ query: {} }),
  statesIn: ({ rows }) => rows.map((row) => ({ ...leafState, ...row })),
} as unknown as TreeSource

async function walkedKeys(load) {
  const keys = []
  for await (const batch of walkRemoteTree(treeSource, { load }, 1, new AbortController().signal))
    keys.push(...batch.map(({ key }) => key))
  return keys
}

test('hands its cursors back to a source that takes hints, and to no other', async () => {
  const given = []
  const newLoad =
    () =>
    async ({ skip }, _signal, _context, hints) => {
      given.push(hints)
      return { rows: [{ key: skip }], total: 2, next: `after ${skip}` }
    }
  expect(await walkedKeys(withHints(newLoad()))).toEqual([0, 1])
  expect(await walkedKeys(newLoad())).toEqual([0, 1])
  expect(given).toEqual([{ count: false }, { count: false, after: 'after 0' }, undefined, undefined])
})

test('names a row that is its own ancestor', async () => {
  const load = async () => ({ rows: [{ key: 'a', hasChildren: true }], total: 1 })
  await expect(walkedKeys(load)).rejects.toThrow('The row "a" is its own ancestor.')
})
