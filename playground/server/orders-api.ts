// An ordinary REST API, of the kind that an app already has: it knows pages, and nothing of `skip` and `take`.
import type { Key, SortRule } from '../../src/query'
import { arraySource } from '../../src/sources'
import { makeOrderLines, statuses, tags, totalOf, type OrderLine } from './order-book'

interface Move {
  keys: Key[]
  before: Key | null
}

const byRank: SortRule = { field: 'rank', direction: 'asc' }
const keyOf = ({ order, line }: OrderLine): Key => JSON.stringify([order, line])

function parseSort(text: string | null): SortRule[] {
  return (text ? text.split(',') : []).map((name) => ({
    field: name.replace(/^-/, ''),
    direction: name.startsWith('-') ? 'desc' : 'asc',
  }))
}

/**
 * `GET ?page=3&per_page=50&sort=-due,order&filter=<JSON>` lists lines, and `GET ?values=<field>` a field's values.
 * `PATCH` saves changes, and `POST` moves lines in the packing queue.
 */
export function ordersApi(): (request: Request) => Promise<Response> {
  const source = arraySource(makeOrderLines(2000), {
    primaryKey: ['order', 'line'],
    columns: [
      ...['order', 'line', 'rank', 'quantity', 'price'].map((field) => ({
        field,
        dataType: 'number' as const,
      })),
      { field: 'total', dataType: 'number', value: totalOf },
      { field: 'product', dataType: 'string' },
      { field: 'status', dataType: 'string', options: statuses },
      { field: 'tags', dataType: 'string', options: tags, multiple: true },
      { field: 'due', dataType: 'date' },
      { field: 'paid', dataType: 'boolean' },
      { field: 'note', dataType: 'string' },
    ],
  })

  async function list(params: URLSearchParams): Promise<unknown> {
    const filter = JSON.parse(params.get('filter') ?? 'null') ?? undefined
    const field = params.get('values')
    if (field) return source.distinct(field, { filter })
    const take = Number(params.get('per_page') ?? 50)
    const skip = (Number(params.get('page') ?? 1) - 1) * take
    const sorting = [...parseSort(params.get('sort')), byRank]
    return source.load({ filter, sorting, skip, take })
  }

  async function move({ keys, before }: Move): Promise<unknown> {
    const queue = (await source.load({ sorting: [byRank] })).rows.map(keyOf)
    const others = queue.filter((key) => !keys.includes(key))
    const at = before === null ? others.length : others.indexOf(before)
    if (at < 0) throw new Error(`There is no line ${before}.`)
    const moved = [...others.slice(0, at), ...keys, ...others.slice(at)]
    await source.save(
      moved.flatMap((key, rank) => (key === queue[rank] ? [] : { type: 'update', key, values: { rank } })),
    )
    return {}
  }

  return async (request) => {
    try {
      if (request.method === 'GET') return Response.json(await list(new URL(request.url).searchParams))
      const body = await request.json()
      return Response.json(await (request.method === 'PATCH' ? source.save(body) : move(body)))
    } catch (error) {
      return Response.json({ message: (error as Error).message }, { status: 400 })
    }
  }
}
