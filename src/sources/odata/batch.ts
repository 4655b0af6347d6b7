import type { Answer, Call } from '../request'

/** A request to the entity set. `suffix` is a key in brackets, a query string, or both. */
export interface Operation extends Omit<Call, 'signal'> {
  suffix: string
}

export interface PartAnswer extends Answer {
  /** The position of the operation that it answers, when the service says. */
  index?: number
}

function multipart(parts: string[]): { type: string; body: string } {
  const boundary = `part_${crypto.getRandomValues(new BigUint64Array(1))[0]}`
  const body = `${parts.map((part) => `--${boundary}\r\n${part}\r\n`).join('')}--${boundary}--\r\n`
  return { type: `multipart/mixed; boundary=${boundary}`, body }
}

/** Changes go in one change set, which a service saves whole or not at all. */
export function batchBody(operations: Operation[], path: string): { type: string; body: string } {
  const parts = operations.map(({ method = 'GET', suffix, headers, body = '' }, index) =>
    [
      'Content-Type: application/http',
      'Content-Transfer-Encoding: binary',
      `Content-ID: ${index + 1}`,
      '',
      `${method} ${path}${suffix} HTTP/1.1`,
      ...Object.entries({ Accept: 'application/json', ...headers }).map((header) => header.join(': ')),
      '',
      body,
    ].join('\r\n'),
  )
  if (!operations[0].method) return multipart(parts)
  const changeSet = multipart(parts)
  return multipart([`Content-Type: ${changeSet.type}\r\n\r\n${changeSet.body}`])
}

/** No line of JSON starts with two hyphens, so those that do are boundaries, at whichever level. */
export function partsOf(text: string): PartAnswer[] {
  return text.split(/^--.*$/m).flatMap((part) => {
    const status = /^HTTP\/1\.1 (\d{3})/m.exec(part)
    if (!status) return []
    const id = /^Content-ID: *(\d+)/im.exec(part)?.[1]
    const body = /\r?\n\r?\n([^]*)/.exec(part.slice(status.index))?.[1] ?? ''
    const etag = /^ETag: *(.*\S)/im.exec(part)?.[1]
    return { status: +status[1], text: body.trim(), etag, index: id ? +id - 1 : undefined }
  })
}
