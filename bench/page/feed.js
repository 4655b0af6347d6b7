/** Gives a function that makes new prices for so many of the rows, whose ids count from 1. The same seed gives the same. */
export function priceFeed(rowCount, seed) {
  const random = (below) => Math.floor(((seed = (seed * 48271) % 2147483647) / 2147483647) * below)
  return (count) =>
    Array.from({ length: count }, () => ({ id: 1 + random(rowCount), price: random(10_000_000) / 100 }))
}

/** 1,000 new prices for different rows. The first is the lowest so far, so that the top of the screen changes. */
export function batchOf(rowCount, number) {
  const next = priceFeed(rowCount, 7919 * number)
  const byId = new Map([[number, { id: number, price: -number }]])
  while (byId.size < 1000) for (const update of next(1)) if (update.id > number) byId.set(update.id, update)
  return [...byId.values()]
}
