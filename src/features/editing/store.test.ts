import fc from 'fast-check'
import { createPinia } from 'pinia'
import { expect, test } from 'vitest'
import { applyChanges } from '../../sources/apply-changes'
import { useEditsStore } from './store'

const saved = [0, 1, 2].map((id) => ({ id, n: 0 }))
const actions = fc.array(fc.tuple(fc.constantFrom('add', 'update', 'remove'), fc.nat(4), fc.nat(1)), {
  maxLength: 12,
})
const byId = (rows) => rows.toSorted((a, b) => a.id - b.id)
const snapshot = (store) => JSON.stringify(store.changes)

test('folded changes give the rows that the single ones would, and every step can be undone and redone', () => {
  const property = fc.property(actions, (steps) => {
    const store = useEditsStore('edits', createPinia())
    const rows = new Map(saved.map((row) => [row.id, row]))
    const history = [snapshot(store)]
    for (const [action, id, n] of steps) {
      if (rows.has(id) === (action === 'add')) continue
      if (action === 'add') store.add(id, { id, n })
      if (action === 'update') store.update(id, { n }, { n: 0 })
      if (action === 'remove') store.remove([id])
      if (action === 'remove') rows.delete(id)
      else rows.set(id, { id, n })
      if (snapshot(store) !== history.at(-1)) history.push(snapshot(store))
    }
    const changes = store.changes.map((change) => ({ ...change, row: change.values }))
    expect(byId(applyChanges(saved, changes, ({ id }) => id))).toEqual(byId([...rows.values()]))
    for (const before of history.toReversed()) {
      expect(snapshot(store)).toBe(before)
      store.undo()
    }
    for (const after of history) {
      expect(snapshot(store)).toBe(after)
      store.redo()
    }
  })
  fc.assert(property, { seed: 1, numRuns: 500 })
})
