export const rowHeight = 32
export const gridHeight = 720

const narrow = [
  { field: 'id', type: 'number', width: 110 },
  { field: 'place', type: 'string', width: 190 },
  { field: 'country', type: 'string', width: 110 },
  { field: 'email', type: 'string', width: 270 },
  { field: 'category', type: 'string', width: 120 },
  { field: 'quantity', type: 'number', width: 110 },
  { field: 'price', type: 'currency', width: 130 },
  { field: 'score', type: 'number', width: 110 },
  { field: 'date', type: 'date', width: 130 },
  { field: 'active', type: 'boolean', width: 100 },
]

/** The ten columns of every row, and as many columns of numbers after them as it takes. */
export function columnsOf(count = narrow.length) {
  return Array.from({ length: count }, (_, i) => narrow[i] ?? { field: `c${i}`, type: 'number', width: 110 })
}

let number, currency, date

/** Gives the peers the text that this kit shows by itself. Like its own, these are made once, on first use. */
export const formatters = {
  number: (value) => (number ??= new Intl.NumberFormat('en-US')).format(value),
  currency: (value) =>
    (currency ??= new Intl.NumberFormat('en-US', { style: 'currency', currency: 'USD' })).format(value),
  date: (value) =>
    (date ??= new Intl.DateTimeFormat('en-US', { dateStyle: 'medium', timeZone: 'UTC' })).format(
      Date.parse(value),
    ),
  boolean: (value) => (value ? 'True' : 'False'),
}
