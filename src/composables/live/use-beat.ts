import { shallowRef } from 'vue'

export interface Beat {
  /** Reactive. Undefined once changes have stopped. */
  read(): number | undefined
  /** Call when some rows have changed. */
  keepUp(rowCount: number): void
  stop(): void
}

/** So few rows can be read again in every frame. */
const fewRows = 200

/** Tells work that reads all rows when to run again under a stream: four times a second, or once for a million rows. */
export function useBeat(): Beat {
  const beat = shallowRef<number>()
  let count = 0
  let timer: ReturnType<typeof setTimeout> | undefined
  let pause = 0

  function tick(): void {
    beat.value = pause ? ++count : undefined
    timer = pause ? setTimeout(tick, pause) : undefined
    pause = 0
  }
  function stop(): void {
    clearTimeout(timer)
    pause = 0
    tick()
  }
  return {
    read: () => beat.value,
    keepUp(rowCount) {
      if (rowCount <= fewRows) return stop()
      pause = Math.max(250, rowCount / 1000)
      if (!timer) tick()
    },
    stop,
  }
}
