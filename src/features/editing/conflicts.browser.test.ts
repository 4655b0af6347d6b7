import { describe, expect, test, vi } from 'vitest'
import { page } from 'vitest/browser'
import { effectScope } from 'vue'
import { useRemoteVirtual } from 'vue-winnow'
import { arraySource, ConflictError, RequestError } from 'vue-winnow/sources'
import { expectAccessible, frames } from '../../../tests/support/browser'
import { button, eventually, focused, keys } from '../../grids/grid.fixture'
import { mountEditing } from './editing.fixture'

const animals = () => [
  { id: 1, name: 'ant', legs: 6 },
  { id: 2, name: 'bee', legs: 6 },
]
const fields = ['name', 'legs']
const panel = () =>
  [...document.querySelectorAll('.wn-grid-conflict tbody tr')].map((row) =>
    [...row.cells].map((cell) => cell.textContent.trim()),
  )

const kinds = {
  async local(props) {
    const mounted = await mountEditing(animals(), fields, { detectConflicts: true, ...props })
    async function theirs(key, values) {
      mounted.set({
        data: mounted.rows().flatMap((row) => (row.id !== key ? row : values ? { ...row, ...values } : [])),
      })
      await frames()
    }
    return { ...mounted, theirs, stored: async () => mounted.rows() }
  },
  async remote(props) {
    const source = arraySource(animals(), {
      primaryKey: 'id',
      columns: ['id', ...fields].map((field) => ({ field })),
    })
    const mounted = await mountEditing(undefined, fields, {
      detectConflicts: true,
      remote: effectScope().run(() => useRemoteVirtual(source)),
      ...props,
    })
    await eventually(() => mounted.texts('name')).toEqual(['ant', 'bee'])
    return {
      ...mounted,
      theirs: (key, values) =>
        source.save([values ? { type: 'update', key, values } : { type: 'delete', key }]),
      stored: async () => (await source.load({})).rows,
    }
  },
}

describe.each(Object.entries(kinds))('two people on one %s row', (_, mount) => {
  test.each([
    ['Keep mine', 'elk'],
    ['Keep theirs', 'yak'],
  ])('see both values, and %s loses no other change', async (choice, name) => {
    const { grid, type, theirs, stored, texts, notice } = await mount({ batchEditing: true })
    await type(0, 'name', 'elk{Tab}4{Enter}')
    await type(1, 'legs', '2{Enter}')
    await theirs(1, { name: 'yak' })
    await button('Save').click()
    await eventually(panel).toEqual([['name', 'elk', 'yak']])
    expect([grid.pendingChanges().length, notice(), document.activeElement.className]).toEqual([
      2,
      '',
      'wn-grid-conflict',
    ])
    await expectAccessible()
    await button(choice).click()
    await eventually(stored).toEqual([
      { id: 1, name, legs: 4 },
      { id: 2, name: 'bee', legs: 2 },
    ])
    await eventually(() => [texts('name')[0], panel(), grid.pendingChanges(), focused()]).toEqual([
      name,
      [],
      [],
      'body 1 legs',
    ])
  })

  test('choose cell by cell, by keyboard', async () => {
    const { grid, theirs, stored } = await mount({ batchEditing: true })
    grid.updateRow(1, { name: 'elk', legs: 4 })
    await theirs(1, { name: 'yak', legs: 8 })
    await button('Save').click()
    await eventually(panel).toEqual([
      ['name', 'elk', 'yak'],
      ['legs', '4', '8'],
    ])
    await expectAccessible()
    await keys('{Tab}{Tab}{ArrowRight}{Tab}{Tab}{Tab}{Enter}')
    await eventually(async () => (await stored())[0]).toEqual({ id: 1, name: 'elk', legs: 8 })
  })

  test('do not conflict in different fields', async () => {
    const { grid, theirs, stored } = await mount({ batchEditing: true })
    grid.updateRow(1, { name: 'elk' })
    await theirs(1, { legs: 8 })
    await grid.commit()
    expect((await stored())[0]).toEqual({ id: 1, name: 'elk', legs: 8 })
  })

  test('conflict when the rows were loaded again while the editor was open, and other rows go on saving', async () => {
    const { grid, type, theirs, stored } = await mount()
    await type(0, 'name', 'el')
    await theirs(1, { name: 'yak' })
    grid.refresh()
    await frames(5)
    await keys('k{Enter}')
    await eventually(panel).toEqual([['name', 'elk', 'yak']])
    expect(focused()).toBe('body 0 name')
    await type(1, 'legs', '2{Enter}')
    await eventually(stored).toEqual([
      { id: 1, name: 'yak', legs: 6 },
      { id: 2, name: 'bee', legs: 2 },
    ])
    expect(panel()).toHaveLength(1)
  })

  test.each([
    ['Keep mine', ['bee']],
    ['Keep theirs', ['ant', 'bee']],
  ])('when I delete what they changed: %s', async (choice, names) => {
    const { grid, theirs, stored } = await mount({ batchEditing: true })
    grid.deleteRows([1])
    await theirs(1, { legs: 8 })
    await expect(grid.commit()).rejects.toBeInstanceOf(ConflictError)
    await eventually(panel).toEqual([['legs', 'Deleted', '8']])
    await button(choice).click()
    await eventually(() => grid.pendingChanges()).toEqual([])
    expect((await stored()).map(({ name }) => name)).toEqual(names)
  })

  test.each([
    ['Keep mine', ['bee 6', 'elk 6']],
    ['Keep theirs', ['bee 6']],
  ])('when I change what they deleted: %s', async (choice, rows) => {
    const { grid, theirs, stored } = await mount({ batchEditing: true })
    grid.updateRow(1, { name: 'elk' })
    await theirs(1, null)
    await expect(grid.commit()).rejects.toMatchObject({ key: 1, current: null })
    await eventually(panel).toEqual([['name', 'elk', 'Deleted']])
    await button(choice).click()
    await eventually(() => grid.pendingChanges()).toEqual([])
    expect((await stored()).map(({ name, legs }) => `${name} ${legs}`)).toEqual(rows)
  })

  test('who both delete it do not conflict', async () => {
    const { grid, theirs, stored } = await mount({ batchEditing: true })
    grid.deleteRows([1])
    grid.updateRow(2, { legs: 2 })
    await theirs(1, null)
    await grid.commit()
    expect(await stored()).toEqual([{ id: 2, name: 'bee', legs: 2 }])
  })
})

test('an edit made during a save does not conflict with that save', async () => {
  const finishers = []
  const save = vi.fn(() => new Promise((resolve) => finishers.push(resolve)))
  const { grid } = await mountEditing(animals(), fields, { detectConflicts: true, save })
  grid.updateRow(1, { name: 'elk' })
  await eventually(() => finishers.length).toBe(1)
  grid.updateRow(1, { name: 'yak' })
  finishers[0]()
  await eventually(() => save.mock.calls.map(([[{ values, before }]]) => [before.name, values.name])).toEqual(
    [
      ['ant', 'elk'],
      ['elk', 'yak'],
    ],
  )
})

describe('a save that got no answer', () => {
  test.each([new RequestError('The server could not be reached.'), new TypeError('Failed to fetch')])(
    'is sent again only when the user asks: %s',
    async (error) => {
      const save = vi.fn().mockRejectedValueOnce(error)
      const { grid, type, notice, rows } = await mountEditing(animals(), fields, { save })
      grid.addRow({ name: 'emu' })
      await eventually(notice).toContain('Saving failed')
      await type(0, 'name', 'elk{Enter}')
      await type(2, 'legs', '2{Enter}')
      const sent = () => save.mock.calls.map(([changes]) => changes.map(({ type }) => type))
      expect([sent(), rows().length]).toEqual([[['add'], ['update']], 2])
      await expect.element(page.getByRole('alert')).toHaveTextContent('Saving failed')
      await button('Retry').click()
      await eventually(() => [sent().at(-1), rows()[2], notice()]).toEqual([
        ['add'],
        { id: 3, name: 'emu', legs: 2 },
        '',
      ])
    },
  )

  test('is not repeated by a commit that was asked for while it was under way', async () => {
    let fail
    const save = vi.fn(() => new Promise((_, reject) => (fail = reject)))
    const { grid } = await mountEditing(animals(), fields, { save, batchEditing: true })
    grid.addRow({ name: 'emu' })
    const commits = Promise.allSettled([grid.commit(), grid.commit()])
    await eventually(() => fail).toBeTruthy()
    fail(new TypeError('Failed to fetch'))
    expect([(await commits).map(({ status }) => status), save.mock.calls.length]).toEqual([
      ['rejected', 'rejected'],
      1,
    ])
  })
})
