import { expect, test } from 'vitest'
import { entries, exportsOf } from './support/entries'

// After a change that is meant: npx vitest run --project unit tests/exports --update
test.each(entries.map((entry) => [entry.name, entry]))('%s exports what it did', async (_, entry) => {
  expect(await exportsOf(entry)).toMatchSnapshot()
})
