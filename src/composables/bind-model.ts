import { watch } from 'vue'
import { cloneJson, sameJson } from '../query/json'

export interface ModelBinding<T> {
  /** The prop; undefined when the parent does not bind it. */
  prop: () => T | undefined
  /** Reads the store. */
  get: () => T
  /** Writes the store. */
  set: (value: T) => void
  emit: (value: T) => void
}

/** How late a parent may hand a value back, as one does that keeps it in the URL. */
const longestEcho = 2000

/**
 * Makes a `v-model` a view of a store: a prop that changes updates the store, and a store that comes to differ from
 * the prop emits. Each side gets a copy, so neither changes the other's objects.
 */
export function bindModel<T>({ prop, get, set, emit }: ModelBinding<T>): void {
  /** Emitted, and not yet handed back. */
  let sent: { value: T; at: number }[] = []
  const recent = () => sent.filter(({ at }) => Date.now() - at < longestEcho)
  watch(
    () => cloneJson(prop()),
    (value, before) => {
      // An inline literal is a new object on every render of the parent, and must not undo the user's changes.
      if (value === undefined || sameJson(value, before)) return
      sent = recent()
      // Nor must the echo of an earlier change.
      const echoed = sent.findIndex((one) => sameJson(one.value, value))
      sent = echoed < 0 ? [] : sent.slice(echoed + 1)
      if (echoed < 0 && !sameJson(value, get())) set(cloneJson(value))
    },
    { immediate: true },
  )
  watch(
    () => cloneJson(get()),
    (value, before) => {
      if (sameJson(value, before) || sameJson(value, sent.length ? sent.at(-1)!.value : prop())) return
      sent = [...recent(), { value, at: Date.now() }]
      emit(cloneJson(value))
    },
  )
}
