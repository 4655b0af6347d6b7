import { QueryError, type FilterGroup, type FilterRule } from 'vue-winnow/query'
import { pageSource } from 'vue-winnow/sources'

export interface Product {
  id: number
  name: string
  price: number
}

/** Turns a filter into parameters, and refuses what the API cannot do. */
function addFilter(params: URLSearchParams, filter: FilterGroup | FilterRule) {
  if ('operands' in filter) {
    if (filter.operator === 'or' && filter.operands.length > 1) {
      throw new QueryError('Products cannot be filtered with "or".')
    }
    for (const operand of filter.operands) addFilter(params, operand)
  } else if (filter.field === 'name' && filter.condition === 'contains') {
    params.append('name', String(filter.value ?? ''))
  } else if (filter.field === 'id' && filter.condition === 'in') {
    params.set('id', String(filter.value))
  } else {
    throw new QueryError(`Products cannot be filtered by ${filter.field} with "${filter.condition}".`)
  }
}

export const products = pageSource<Product>({
  pageSize: 25,
  primaryKey: 'id',
  async load({ page, pageSize, query }, signal) {
    const params = new URLSearchParams({ page: String(page), per_page: String(pageSize) })
    const sort = query.sorting?.map(({ field, direction }) => (direction === 'desc' ? `-${field}` : field))
    if (sort?.length) params.set('sort', sort.join(','))
    if (query.filter) addFilter(params, query.filter)

    const response = await fetch(`/api/products?${params}`, { signal })
    if (!response.ok) throw new Error(`The server answered with status ${response.status}.`)
    const { data, count } = await response.json()
    return { rows: data, total: count }
  },
})
