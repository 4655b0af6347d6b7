import { windowOf } from './dom'
import { isServer } from './environment'

export interface FrameTask {
  /** Has the task run once, however often this is called until then. With `latestMs`, that may be before the frame. */
  request(latestMs?: number): void
  cancel(): void
}

/** A hidden tab and a server have no frames, so a timer stands by. */
export function onNextFrame(task: () => void): FrameTask {
  let cancel: (() => void) | undefined
  function stop(): void {
    cancel?.()
    cancel = undefined
  }
  function run(): void {
    stop()
    task()
  }
  return {
    request(latestMs) {
      if (cancel) return
      const view = isServer() ? undefined : windowOf(undefined)
      const frame = view?.requestAnimationFrame?.(run)
      const timer = setTimeout(run, latestMs ?? (frame === undefined ? 16 : 100))
      cancel = () => {
        clearTimeout(timer)
        if (frame !== undefined) view?.cancelAnimationFrame(frame)
      }
    },
    cancel: stop,
  }
}
