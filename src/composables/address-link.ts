import type { Ref } from 'vue'
import type { Message } from '../locale/format-message'
import type { QueryColumn, QueryOptions } from '../query/types'
import type { RowSource } from './row-source'
import type { Translate } from './use-messages'

export interface LinkedColumns {
  options: Readonly<Ref<QueryOptions<object>>>
  find(field: string): (Pick<QueryColumn, 'field'> & { typeUnknown?: boolean }) | undefined
}

export interface LinkedGrid {
  rows: Readonly<Ref<RowSource>>
  problems: { follow(error: () => Error | undefined): void }
  translate<Table extends Record<string, Message>>(english: Table): Translate<Table>
}

/** A child component's own parameters, as text by their names. */
export interface AddressPart {
  /** A parameter that changes click after click. Such a run of changes is one entry in the history. */
  repeated?: string
  get(): Record<string, string>
  /** Throws if a text is wrong; otherwise returns what applies them. */
  prepare(params: Record<string, string>): () => void
}

/** What `useUrlState` provides to the grid with its `storeId`. All are called in the grid's setup. */
export interface AddressLink {
  /** Puts the address into the stores, before the first rows are asked for. */
  open(columns: LinkedColumns): void
  attach(grid: LinkedGrid): void
  /** Keeps a part in the address until the current scope ends. What it holds now is its default. */
  add(part: AddressPart): void
}

export const addressLinkKey = (storeId: string | undefined): string => `wn-address:${storeId}`
