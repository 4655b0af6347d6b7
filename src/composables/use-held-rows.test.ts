import { expect, test } from 'vitest'
import { nextTick, shallowRef } from 'vue'
import { useHeldRows, type HoldOptions } from './use-held-rows'

/** Rows are ready unless there are none. */
function hold(options?: HoldOptions<string[]>) {
  const latest = shallowRef<string[]>([])
  const held = useHeldRows(
    () => latest.value,
    () => latest.value.length > 0,
    options,
  )
  return { latest, drop: held.drop, seen: () => [held.shown.value, held.stale.value] }
}

test('the last rows that were ready stand in until their successors are', () => {
  const { latest, seen } = hold()
  expect(seen()).toEqual([[], false])
  latest.value = ['a']
  latest.value = []
  latest.value = []
  expect(seen()).toEqual([['a'], true])
  latest.value = ['b']
  expect(seen()).toEqual([['b'], false])
})

test('dropped rows no longer stand in', () => {
  const { latest, seen, drop } = hold()
  latest.value = ['a']
  latest.value = []
  drop()
  expect(seen()).toEqual([[], false])
})

test('after the render, rows that were never drawn are not held', async () => {
  const { latest, seen } = hold({ flush: 'post' })
  latest.value = ['drawn']
  await nextTick()
  latest.value = ['skipped']
  latest.value = []
  await nextTick()
  expect(seen()).toEqual([['drawn'], true])
})
