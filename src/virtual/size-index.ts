export type ItemSize = number | ((index: number) => number)

/** Where an item starts, for any index from 0 to the count. */
export type Offsets = (index: number) => number

export interface SizeIndex {
  offsetOf: Offsets
  sizeOf(index: number): number
  /** The item that covers an offset, or the nearest one. */
  indexAt(offset: number): number
  resize(index: number, size: number): void
}

function invalid(size: unknown, what: string): never {
  throw new RangeError(`[vue-winnow] ${what} must be a positive number of pixels, not ${size}.`)
}

/** Sums the declared sizes. A fixed size takes no time and no memory. */
export function sumSizes(count: number, itemSize: ItemSize): Offsets {
  if (!(Number.isInteger(count) && count >= 0)) {
    throw new RangeError(`[vue-winnow] The item count must be a whole number, not ${count}.`)
  }
  if (typeof itemSize !== 'function') {
    if (!(itemSize > 0 && itemSize < Infinity)) invalid(itemSize, 'The item size')
    return (index) => index * itemSize
  }
  const sums = new Float64Array(count + 1)
  for (let index = 0; index < count; index++) {
    const size = itemSize(index)
    if (!(size >= 0 && size < Infinity)) invalid(size, `The size of item ${index}`)
    sums[index + 1] = sums[index] + +size
  }
  return (index) => sums[index]
}

/** Declared sizes plus corrections. These sit in a sparse Fenwick tree, so only resized items cost memory. */
export function createSizeIndex(count: number, declared: Offsets): SizeIndex {
  const tree = new Map<number, number>()

  function offsetOf(index: number): number {
    let offset = declared(index)
    if (tree.size) for (let node = index; node > 0; node -= node & -node) offset += tree.get(node) ?? 0
    return offset
  }

  const sizeOf = (index: number) => offsetOf(index + 1) - offsetOf(index)

  return {
    offsetOf,
    sizeOf,
    indexAt(offset) {
      let index = 0
      let correction = 0
      for (let step = 2 ** (31 - Math.clz32(count)); step >= 1; step /= 2) {
        const next = index + step
        const nextCorrection = correction + (tree.get(next) ?? 0)
        if (next < count && declared(next) + nextCorrection <= offset) {
          index = next
          correction = nextCorrection
        }
      }
      return index
    },
    resize(index, size) {
      const change = size - sizeOf(index)
      for (let node = index + 1; node <= count; node += node & -node) {
        tree.set(node, (tree.get(node) ?? 0) + change)
      }
    },
  }
}
