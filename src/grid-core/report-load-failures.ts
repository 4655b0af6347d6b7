import { provideLoadFailures } from '../composables/use-load-failures'
import { ModuleLoadError } from '../query/load-module'
import type { GridProblems } from './use-problems'

/** Shows the modules that a grid's parts and gestures fail to load as one problem, which has a Retry button. */
export function reportLoadFailures(problems: GridProblems): GridProblems {
  const { error, retry, add } = provideLoadFailures()
  problems.follow(
    () => error.value,
    () => retry,
  )
  return {
    ...problems,
    attempt: (action) =>
      problems.attempt(async () => {
        try {
          await action()
        } catch (thrown) {
          if (!(thrown instanceof ModuleLoadError)) throw thrown
          add(thrown)
        }
      }),
  }
}
