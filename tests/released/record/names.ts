import { expect, test } from 'vitest'
import { publicNames } from '../public-names'
import { record } from './output'

test('records the public names', async () => {
  const names = await publicNames()
  expect(names['WnGrid props']).toContain('data')
  await record('names.json', names)
})
