import { onScopeDispose, shallowRef, type Ref } from 'vue'
import { stableComputed } from '../composables/stable-computed'
import type { Contributions } from './feature'

type Name = keyof Contributions

export interface GridFeatures {
  /** The contributions of one kind, in order. Reactive, and the same array for as long as they stay the same. */
  all<Kind extends Name>(kind: Kind): NonNullable<Contributions[Kind]>[]
  /** Adds a feature's contributions, until the current scope ends. */
  add(contributions: Contributions): void
}

export function useFeatures(): GridFeatures {
  const added = shallowRef<Contributions[]>([])
  const byKind = new Map<Name, Readonly<Ref<unknown[]>>>()
  return {
    all<Kind extends Name>(kind: Kind) {
      const list =
        byKind.get(kind) ?? stableComputed(() => added.value.map((one) => one[kind]).filter(Boolean))
      byKind.set(kind, list)
      return list.value as NonNullable<Contributions[Kind]>[]
    },
    add(contributions) {
      added.value = [...added.value, contributions]
      onScopeDispose(() => (added.value = added.value.filter((other) => other !== contributions)))
    },
  }
}
