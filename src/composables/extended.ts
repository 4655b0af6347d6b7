/** An object with the members of both, whose getters stay live. */
export function extended<Base extends object, More extends object>(base: Base, more: More): Base & More {
  return Object.create(base, Object.getOwnPropertyDescriptors(more))
}

/** An object with the members of `base`, and a getter for each of `reads`. */
export function withGetters<Base extends object, Values>(
  base: Base,
  reads: { [Name in keyof Values]: () => Values[Name] },
): Base & Readonly<Values> {
  const result = Object.create(base)
  for (const name in reads) Object.defineProperty(result, name, { get: reads[name], enumerable: true })
  return result
}
