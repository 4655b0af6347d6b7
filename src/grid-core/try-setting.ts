import type { GridCore } from './context'

/** Calls a function of the app's. If it throws, there is a warning and no result: one odd row must not cost the others. */
export function trySetting<Result>(
  { columns }: GridCore,
  name: string,
  call: () => Result,
): Result | undefined {
  try {
    return call()
  } catch (error) {
    columns.options.value.onWarning?.(`${name} failed: ${error}`)
  }
}
