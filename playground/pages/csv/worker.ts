import { readCsv } from './read-csv'
import type { Choices } from './types'

onmessage = async ({ data: { file, choices } }: MessageEvent<{ file: File; choices: Choices }>) => {
  try {
    postMessage({ table: readCsv(new Uint8Array(await file.arrayBuffer()), choices) })
  } catch (error) {
    const isUnreadable = error instanceof DOMException
    postMessage({
      failure: isUnreadable
        ? 'It is a folder, or has changed since it was chosen.'
        : (error as Error).message,
    })
  }
}
