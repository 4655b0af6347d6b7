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

/**
 * Makes a `v-model` a view of a store: a prop that changes updates the store, and a store that comes to differ from
 * the prop emits. Each side gets a copy, so neither changes the other's objects.
 */
export function bindModel<T>({ prop, get, set, emit }: ModelBinding<T>): void {
  watch(
    () => cloneJson(prop()),
    (value, before) => {
      // An inline literal is a new object on every render of the parent, and must not undo the user's changes.
      if (value !== undefined && !sameJson(value, before) && !sameJson(value, get())) set(cloneJson(value))
    },
    { immediate: true },
  )
  watch(
    () => cloneJson(get()),
    (value, before) => {
      if (!sameJson(value, before) && !sameJson(value, prop())) emit(cloneJson(value))
    },
  )
}
