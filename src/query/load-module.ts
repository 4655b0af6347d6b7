import { loadingMessages } from '../locale/en/loading'

/** Code that loads on demand has not arrived. */
export class ModuleLoadError extends Error {
  declare readonly load: () => Promise<unknown>

  constructor(load: () => Promise<unknown>, cause: unknown) {
    super(loadingMessages.loadFailed, { cause })
    this.load = load
  }
}

/** Called when a module has arrived, which shows that the network is there for the others too. */
export const arrivalListeners: Set<() => void> = /* @__PURE__ */ new Set()

/** Every dynamic import goes through this. It keeps no result, so the next call tries again. */
export async function loadModule<T>(load: () => Promise<T>): Promise<T> {
  const module = await load().catch((cause) => Promise.reject(new ModuleLoadError(load, cause)))
  for (const listener of arrivalListeners) listener()
  return module
}

/** How many milliseconds a fetch that nothing waits for is put off. Frames would not come in a hidden tab. */
export const afterFirstFrame = 30
