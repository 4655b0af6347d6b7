import type { ColumnDefinition } from 'vue-winnow'

export const orders = Array.from({ length: 500 }, (_, index) => ({
  id: index + 1,
  name: `Order ${index + 1}`,
  team: index % 2 ? 'support' : 'sales',
  placed: new Date(Date.UTC(2024, 3, 14 + index, 23, 30)).toISOString(),
}))

export type Order = (typeof orders)[number]

export const columns = [
  { field: 'name', dataType: 'string', sortable: true },
  { field: 'team', dataType: 'string' },
  { field: 'placed', dataType: 'dateTime' },
] satisfies ColumnDefinition<Order>[]
