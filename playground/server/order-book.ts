// The server and the page share these, so this file imports nothing.

/** One line of an order. The orders are made up. */
export interface OrderLine {
  order: number
  line: number
  /** The place in the packing queue. */
  rank: number
  product: string
  quantity: number
  price: number
  status: string
  tags: string[]
  due: string
  paid: boolean
  note: string
}

export const statuses = [
  { value: 'N', label: 'New' },
  { value: 'K', label: 'Packing' },
  { value: 'H', label: 'On hold' },
  { value: 'S', label: 'Shipped' },
]

export const tags = ['express', 'fragile', 'gift', 'heavy', 'insured', 'overseas'].map((value) => ({
  value,
  label: value[0].toUpperCase() + value.slice(1),
}))

export const totalOf = ({ quantity, price }: OrderLine): number => Math.round(quantity * price * 100) / 100

const products = Object.entries({
  'Desk lamp': 39.9,
  'Oak bookshelf with five adjustable shelves': 249,
  'Wool blanket': 74.5,
  'Cast-iron pan, 28 cm': 45,
  'Office chair': 189,
  'Linen curtains, pair': 62,
  'Wall clock': 27.5,
})
const notes = ['', '', '', 'Ring twice.', 'Side entrance, on weekdays before noon.']

/** The same lines every time. */
export function makeOrderLines(count: number): OrderLine[] {
  let seed = 1
  const below = (limit: number): number => (seed = (seed * 48_271) % 2_147_483_647) % limit
  let [order, line] = [1001, 0]
  return Array.from({ length: count }, (_, rank) => {
    ;[order, line] = line && below(2) ? [order + 1, 1] : [order, line + 1]
    const [product, price] = products[below(products.length)]
    return {
      order,
      line,
      rank,
      product,
      quantity: 1 + below(12),
      price,
      status: statuses[below(statuses.length)].value,
      tags: tags.filter(() => below(10) < 3).map(({ value }) => value),
      due: new Date(Date.UTC(2026, 0, 5 + Math.floor(rank / 8))).toISOString().slice(0, 10),
      paid: below(4) > 0,
      note: notes[below(notes.length)],
    }
  })
}
