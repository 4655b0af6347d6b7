/** Splits attributes between a component's root and the inner element that has its role. */
export function pickAttrs(attrs: Record<string, unknown>, forRole: boolean): Record<string, unknown> {
  return Object.fromEntries(
    Object.entries(attrs).filter(([name]) => /^(aria-|tabindex$|role$)/.test(name) === forRole),
  )
}
