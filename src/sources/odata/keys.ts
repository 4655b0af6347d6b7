import { keyFields } from '../../query/keys'
import { columnOf } from '../../query/rules'
import type { Key } from '../../query/types'
import { typeReader } from '../../query/values'
import { joinAll } from '../expressions'
import { keyParts } from '../key-parts'
import { literalOf, pathOf } from './filter'
import type { AnyODataOptions } from './options'
import type { ODataColumn } from './types'

function partsWithColumns(key: Key, options: AnyODataOptions): [part: Key, column: ODataColumn][] {
  const { primaryKey = [] } = options
  const fields = keyFields(primaryKey)
  return keyParts(key, primaryKey)?.map((part, i) => [part, columnOf(fields[i], options)]) ?? []
}

function literalsOf(key: Key, options: AnyODataOptions): [path: string, literal: string][] {
  return partsWithColumns(key, options).map(([part, column]) => {
    // A key holds a boolean as text.
    const value = column.dataType === 'boolean' ? part === 'true' : part
    return [pathOf(column.field), literalOf(value, column)]
  })
}

/** What follows the entity set in the URL of one entity: `(7)`, or `(order=7,line=2)`. */
export function keySuffix(key: Key, options: AnyODataOptions): string {
  const isNamed = typeof options.primaryKey !== 'string'
  const parts = literalsOf(key, options).map((part) =>
    part
      .slice(isNamed ? 0 : 1)
      .map(encodeURIComponent)
      .join('='),
  )
  return `(${parts.join(',')})`
}

export function keyTest(key: Key, options: AnyODataOptions): string {
  return joinAll(
    'and',
    literalsOf(key, options).map((part) => part.join(' eq ')),
  )
}

/** One spelling of a key, whether a part is a number or its digits, and however a GUID or an instant is written. */
export function keySpeller(options: AnyODataOptions): (key: Key | undefined) => string {
  const readInstant = typeReader('dateTime', 'UTC')
  function spellPart([part, { guid, dataType }]: [Key, ODataColumn]): string {
    // Two instants may differ by less than a millisecond.
    const rest = /\.\d{3}(\d*[1-9])/.exec(String(part))?.[1] ?? ''
    if (dataType === 'dateTime') return `${readInstant(part) ?? part} ${rest}`
    return guid ? String(part).toLowerCase() : String(part)
  }
  return (key) => JSON.stringify(key === undefined ? [] : partsWithColumns(key, options).map(spellPart))
}
