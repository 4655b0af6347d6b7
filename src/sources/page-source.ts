import { sameJson } from '../query/json'
import type { PrimaryKey, Query } from '../query/types'
import { wholeNumber } from '../query/whole-number'
import { checkedAnswer } from './check-answer'
import { createSharedRequests, outdateSharedRequests } from './shared-requests'
import type { CallContext, DataSource, LoadResult } from './types'

export interface PageRequest {
  /** Counted from 1. */
  page: number
  pageSize: number
  /** The filter, the sorting and, in a tree, the parent. */
  query: Omit<Query, 'skip' | 'take'>
}

export interface PageSourceOptions<Row, Primary extends PrimaryKey = string> extends Omit<
  DataSource<Row, Primary>,
  'load'
> {
  /** The number of rows on every page but the last. */
  pageSize: number
  load(request: PageRequest, signal: AbortSignal, context?: CallContext): Promise<LoadResult<Row>>
}

/** An export reads many pages, and must leave connections for the rows in view. */
const pagesAtOnce = 4

/** A source for a server that takes a page number, as in `?page=3&per_page=50`. */
export function pageSource<Row>(options: PageSourceOptions<Row>): DataSource<Row>
export function pageSource<Row>(options: PageSourceOptions<Row, PrimaryKey>): DataSource<Row, PrimaryKey>
export function pageSource<Row>(options: PageSourceOptions<Row, PrimaryKey>): DataSource<Row, PrimaryKey> {
  const pageSize = wholeNumber('pageSize', options.pageSize, 1)
  if (typeof options.load !== 'function') throw new TypeError('`pageSource` needs a `load` function.')
  const share = createSharedRequests<LoadResult<Row>>()
  let hasSeenFullPage = false

  const wrongSize = (page: number, { rows }: LoadResult<Row>, detail = ''): Error =>
    new Error(
      `The server gave ${rows.length} rows for page ${page}${detail}, but \`pageSize\` is ${pageSize}. ` +
        'Set `pageSize` to the number of rows on a full page.',
    )

  function pageReader(query: PageRequest['query'], signal: AbortSignal, context?: CallContext) {
    async function fetchPage(page: number): Promise<LoadResult<Row>> {
      const send = async (own: AbortSignal): Promise<LoadResult<Row>> =>
        checkedAnswer(await options.load({ page, pageSize, query }, own, context))
      // While a server renders, each request is for another visitor.
      const answer = await (context && 'serverFetch' in context
        ? send(signal)
        : share(JSON.stringify([page, query, context?.timeZone]), send, signal))
      // Some servers answer a page past the end with the last one.
      if (page > 1 && (page - 1) * pageSize >= (answer.total ?? Infinity)) return { ...answer, rows: [] }
      if (answer.rows.length > pageSize) throw wrongSize(page, answer)
      hasSeenFullPage ||= answer.rows.length === pageSize
      return answer
    }

    /** A short page is the last one, unless the server has smaller pages, whose rows belong elsewhere. */
    async function checkIsLast(page: number, answer: LoadResult<Row>): Promise<void> {
      const { rows, total } = answer
      if (page > 1 && !hasSeenFullPage) {
        const first = await fetchPage(1)
        if (!hasSeenFullPage) throw wrongSize(1, first, ', which is not the last')
      }
      const mayGoOn = hasSeenFullPage ? (total ?? 0) > page * pageSize : (total ?? Infinity) > rows.length
      if (!mayGoOn) return
      // Not through `fetchPage`, which judges by `pageSize` whether a page is past the end.
      const next = await options.load({ page: page + 1, pageSize, query }, signal, context).catch((error) => {
        // Many servers refuse a page past the end.
        if (total !== undefined || signal.aborted) throw error
      })
      if (next?.rows?.length && !sameJson(next.rows, rows))
        throw wrongSize(page, answer, ', which is not the last')
    }

    return async (page: number): Promise<LoadResult<Row>> => {
      const answer = await fetchPage(page)
      const { length } = answer.rows
      if (length === pageSize || (!length && page > 1)) return answer
      if (length) await checkIsLast(page, answer)
      return { ...answer, total: answer.total ?? (page - 1) * pageSize + length }
    }
  }

  async function load(
    { skip = 0, take = Infinity, ...query }: Query,
    signal?: AbortSignal,
    context?: CallContext,
  ): Promise<LoadResult<Row>> {
    const first = Math.floor(wholeNumber('skip', skip, 0) / pageSize) + 1
    const failure = new AbortController()
    const read = pageReader(query, AbortSignal.any([failure.signal, ...(signal ? [signal] : [])]), context)
    const pages: LoadResult<Row>[] = []
    let total: number | undefined
    try {
      for (let count = 1; count > 0;) {
        const from = first + pages.length
        const answers = await Promise.all(Array.from({ length: count }, (_, step) => read(from + step)))
        const short = answers.findIndex(({ rows }) => rows.length < pageSize)
        for (const answer of short < 0 ? answers : answers.slice(0, short + 1)) pages.push(answer)
        total = pages.findLast((page) => page.total !== undefined)?.total
        const left = Math.ceil(Math.min(skip + take, total ?? Infinity) / pageSize) - (from + count - 1)
        // With no total, any page may be the last.
        count = short < 0 ? Math.min(left, total === undefined ? 1 : pagesAtOnce) : 0
      }
    } catch (error) {
      failure.abort()
      throw error
    }
    const wanted = <Item>(items: Item[]): Item[] => items.slice(skip % pageSize, (skip % pageSize) + take)
    const [{ states, totalInTree }] = pages
    return {
      rows: wanted(pages.flatMap(({ rows }) => rows)),
      total,
      ...(states && { states: wanted(pages.flatMap((page) => page.states ?? [])) }),
      ...(totalInTree !== undefined && { totalInTree }),
    }
  }

  const save = options.save?.bind(options)
  return {
    primaryKey: options.primaryKey,
    load,
    distinct: options.distinct?.bind(options),
    aggregate: options.aggregate?.bind(options),
    save: save && ((...given) => save(...given).finally(outdateSharedRequests)),
  }
}
