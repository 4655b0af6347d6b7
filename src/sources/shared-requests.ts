type Send<Answer> = (signal: AbortSignal) => Promise<Answer>

interface SharedRequest<Answer> {
  answer: Promise<Answer>
  controller: AbortController
  waiting: number
}

let generation = 0

/** After a refresh or a save: the requests that are under way may bring old rows, so no later caller joins them. */
export function outdateSharedRequests(): void {
  generation++
}

/** Callers with the same key share a request while it is under way. It is aborted once all of them have left. */
export function createSharedRequests<Answer>(): (
  key: string,
  send: Send<Answer>,
  signal: AbortSignal,
) => Promise<Answer> {
  const requests = new Map<string, SharedRequest<Answer>>()

  function start(send: Send<Answer>): SharedRequest<Answer> {
    const controller = new AbortController()
    return { answer: send(controller.signal), controller, waiting: 0 }
  }

  return (key, send, signal) =>
    new Promise((resolve, reject) => {
      signal.throwIfAborted()
      const id = `${generation} ${key}`
      const request = requests.get(id) ?? start(send)
      requests.set(id, request)
      request.waiting++
      function forget(): void {
        if (requests.get(id) === request) requests.delete(id)
      }
      function leave(): void {
        reject(signal.reason)
        if (--request.waiting) return
        forget()
        request.controller.abort(signal.reason)
      }
      signal.addEventListener('abort', leave)
      request.answer
        .finally(() => {
          forget()
          signal.removeEventListener('abort', leave)
        })
        .then(resolve, reject)
    })
}
