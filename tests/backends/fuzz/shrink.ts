/** Each value that is one step smaller: without a member or an item, or with a group replaced by one of its operands. */
function* smaller(value) {
  if (Array.isArray(value)) {
    if (value.length > 3) yield* [value.slice(0, value.length >> 1), value.slice(value.length >> 1)]
    for (const i of value.keys()) yield value.toSpliced(i, 1)
    for (const [i, item] of value.entries()) {
      for (const operand of item?.operands ?? []) yield value.with(i, operand)
      for (const less of smaller(item)) yield value.with(i, less)
    }
  } else if (value && typeof value === 'object') {
    for (const [name, member] of Object.entries(value)) {
      if (name !== 'operator') yield Object.fromEntries(Object.entries(value).filter(([one]) => one !== name))
      for (const less of smaller(member)) yield { ...value, [name]: less }
    }
  }
}

/** Takes parts out of a JSON value for as long as it still `fails`. */
export async function shrink(value, fails) {
  for (const less of smaller(value)) if (await fails(less)) return shrink(less, fails)
  return value
}
