/** An object with the members of both, whose getters stay live. */
export function extended<Base extends object, More extends object>(base: Base, more: More): Base & More {
  return Object.create(base, Object.getOwnPropertyDescriptors(more))
}
