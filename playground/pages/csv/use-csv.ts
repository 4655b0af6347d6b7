import { onWatcherCleanup, shallowRef, watch, type Ref, type ShallowRef } from 'vue'
import type { Choices, CsvTable } from './types'

const mostMegabytes = 50

interface Reading {
  table?: CsvTable
  failure?: string
}

/** Reads a file in a worker, so that a large one does not freeze the page. The result is undefined meanwhile. */
export function useCsv(file: Ref<File>, choices: Ref<Choices>): ShallowRef<Reading | undefined> {
  const reading = shallowRef<Reading>()
  function read(): void {
    const megabytes = Math.ceil(file.value.size / 1e6)
    if (megabytes > mostMegabytes) {
      reading.value = {
        failure: `It has ${megabytes} MB, and this page reads up to ${mostMegabytes} MB. A larger table belongs in a database.`,
      }
      return
    }
    reading.value = undefined
    const worker = new Worker(new URL('worker.ts', import.meta.url), { type: 'module' })
    function finish(result: Reading): void {
      reading.value = result
      worker.terminate()
    }
    worker.onmessage = ({ data }) => finish(data)
    worker.onerror = () => finish({ failure: 'The code that reads it could not be loaded. Reload the page.' })
    worker.postMessage({ file: file.value, choices: choices.value })
    onWatcherCleanup(() => worker.terminate())
  }
  watch([file, choices], read, { immediate: true })
  return reading
}
