import { describe, expect, test } from 'vitest'
import { frames } from '../support/browser'
import { mountSaved } from './saved-grid'

const recordings = import.meta.glob('./v*/*-state.json', { eager: true, import: 'default' })

describe.each(Object.entries(recordings))('%s', (_, recording) => {
  test.each(recording.states)('$name opens as it was saved', async ({ state, shown }) => {
    const today = await mountSaved(recording)
    today.grid.setState(state)
    await frames()
    await expect.poll(today.shown).toEqual(shown)
    expect(today.grid.getState()).toMatchObject(state)
  })
})
