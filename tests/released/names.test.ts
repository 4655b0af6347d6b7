import { describe, expect, test } from 'vitest'
import { publicNames } from './public-names'

const releases = import.meta.glob('./v*/names.json', { eager: true, import: 'default' })
const today = await publicNames()

describe.each(Object.entries(releases))('%s', (_, released) => {
  test.each(Object.entries(released))('%s: none is missing', (list, names) => {
    expect(names.filter((name) => !today[list]?.includes(name))).toEqual([])
  })
})
