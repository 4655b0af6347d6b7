const queues = /* @__PURE__ */ new WeakMap<object, Promise<unknown>>()

/** On a single connection, a statement must wait for a transaction to end, or it would become part of it. */
export function inTurn<Result>(client: object, task: () => Result | Promise<Result>): Promise<Result> {
  const result = (queues.get(client) ?? Promise.resolve()).then(task)
  queues.set(
    client,
    result.catch(() => {}),
  )
  return result
}
