import { watch } from 'vue'

/** Resolves once a reactive condition holds. VueUse's `until` does the same, for half a kilobyte more. */
export async function when(condition: () => unknown): Promise<void> {
  let stop: (() => void) | undefined
  if (!condition())
    await new Promise<void>((resolve) => (stop = watch(condition, (holds) => holds && resolve())))
  stop?.()
}
