import { computed, shallowRef, watch, type ComputedRef } from 'vue'

export interface HeldRows<Rows> {
  /** The latest rows if they are ready or are the first, and otherwise the last ones that were ready. */
  shown: ComputedRef<Rows>
  /** Earlier rows stand in for the latest. */
  stale: ComputedRef<boolean>
  /** Leaves nothing to stand in. */
  drop(): void
}

export interface HoldOptions<Rows> {
  /** Picks the part to hold, such as the rows in view. It is reactive. */
  keep?(): Rows
  /** With `post`, only rows that have been drawn are held. */
  flush?: 'sync' | 'post'
}

/** Keeps the previous rows until their successors are ready. */
export function useHeldRows<Rows>(
  latest: () => Rows,
  isReady: () => boolean,
  { keep = latest, flush = 'sync' }: HoldOptions<Rows> = {},
): HeldRows<Rows> {
  const previous = shallowRef<Rows>()
  watch(
    () => (isReady() ? keep() : undefined),
    (rows) => (previous.value = rows ?? previous.value),
    { immediate: true, flush },
  )
  const standIn = computed(() => (isReady() ? undefined : previous.value))
  return {
    shown: computed(() => standIn.value ?? latest()),
    stale: computed(() => !!standIn.value),
    drop: () => (previous.value = undefined),
  }
}
