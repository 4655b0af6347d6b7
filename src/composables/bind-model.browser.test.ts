import { expect, onTestFinished, test, vi } from 'vitest'
import { nextTick, ref } from 'vue'
import { render } from '../../tests/support/browser'
import { useOrderStore } from '../stores'
import { bindModel } from './bind-model'
import { useStores } from './use-stores'

function bound({ storeId, ...renderOptions } = {}) {
  const prop = ref(['a'])
  const emitted = []
  let store
  const setup = () => {
    store = useStores(storeId).open(useOrderStore)
    bindModel({
      prop: () => prop.value,
      get: () => store.keys,
      set: store.set,
      emit: (keys) => emitted.push(keys),
    })
  }
  return { ...render('<p />', setup, renderOptions), prop, emitted, store }
}

test('a prop that changes, in place too, updates the store without an echo', async () => {
  const { prop, store, emitted } = bound()
  prop.value.push('b')
  await nextTick()
  expect(store.keys).toEqual(['a', 'b'])
  expect(emitted).toEqual([])
})

test('a change in the store is emitted, and an equal prop does not undo it', async () => {
  const { prop, store, emitted } = bound()
  store.set(['z'])
  prop.value = ['a']
  await nextTick()
  expect(store.keys).toEqual(['z'])
  expect(emitted).toEqual([['z']])
})

test('a late echo leaves the store alone, and the same value is obeyed once it is no echo', async () => {
  vi.setSystemTime(0)
  onTestFinished(() => vi.useRealTimers())
  const { prop, store } = bound()
  const after = async (change) => (change(), await nextTick(), store.keys.join())
  for (const key of 'bcde') await after(() => store.set([key]))
  expect(await after(() => (prop.value = ['c']))).toBe('e')
  // The parent has passed this one by, so it means it now.
  expect(await after(() => (prop.value = ['b']))).toBe('b')

  for (const key of 'fg') await after(() => store.set([key]))
  vi.setSystemTime(3000)
  expect(await after(() => (prop.value = ['f']))).toBe('f')
})

test('going back to the value of a prop that lags is emitted too', async () => {
  const { store, emitted } = bound()
  for (const key of 'ba') {
    store.set([key])
    await nextTick()
  }
  expect(emitted).toEqual([['b'], ['a']])
})

test('a named store outlives its component, and a generated one does not', () => {
  const named = bound({ storeId: 'kept' })
  const generated = bound()
  named.wrapper.unmount()
  generated.wrapper.unmount()
  expect(useOrderStore('kept', named.pinia).keys).toEqual(['a'])
  expect(generated.pinia.state.value).toEqual({})
})

test('an app with no Pinia reaches its stores by id', () => {
  bound({ storeId: 'alone', pinia: null })
  expect(useOrderStore('alone').keys).toEqual(['a'])
})
