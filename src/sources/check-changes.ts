import { quote } from '../query/errors'
import { itemsOf } from '../query/items'
import { isRecord } from '../query/json'
import { keyFields } from '../query/keys'
import type { Key, PrimaryKey, RuleValue } from '../query/types'
import { spell, typeReader } from '../query/values'
import { changeError, SaveError } from './errors'
import { keyParts } from './key-parts'
import { isOwnForm } from './own-form'
import type { AnySourceOptions } from './prepare'
import type { SourceColumn } from './types'

/** A cell, or one item of a `multiple` column's cell. */
export type Item = RuleValue | null

/** A change of any type, with the values to write by declared field, spelled as in a filter tree. */
export interface CheckedChange<Value = Item | Item[]> {
  type: 'add' | 'update' | 'delete'
  key: Key
  values: Record<string, Value>
  /** The cells that the user saw, by declared field, and as they were given. */
  before?: Record<string, unknown>
}

const expected: Record<string, string> = {
  string: 'text',
  boolean: 'true or false',
  date: 'a date',
  dateTime: 'a date and time',
  time: 'a time',
}

export interface CheckRules {
  onlyEditable?: boolean
  /** Leaves a cell as it is when only the source that stores it can tell what it means. */
  keepsOwnForms?: boolean
}

/** Undefined when the value does not suit the type. */
function spellValue(raw: unknown, { dataType }: SourceColumn, timeZone?: string): Item | undefined {
  if (raw == null) return null
  if (Object(raw) === raw && !(raw instanceof Date)) return undefined
  if (raw === '') return !dataType || dataType === 'string' ? raw : null
  if (typeof raw === 'string' && raw.includes('\0')) return undefined
  if (!dataType && (typeof raw === 'boolean' || Number.isFinite(raw))) return raw as RuleValue
  const value = typeReader(dataType, timeZone)(raw)
  if (value === null || value === Infinity || value === -Infinity) return undefined
  const isExact = typeof value !== 'number' || Math.abs(value) <= Number.MAX_SAFE_INTEGER
  // A large number with a fraction would lose whole digits too, so it stays text.
  return !isExact && typeof raw !== 'number' ? String(raw).trim() : spell(value, dataType)
}

/** Pairs of field and value, whether a dotted field is given as one key or as nested objects. */
function entriesOf(values: object, fields: string[], prefix = ''): [string, unknown][] {
  return Object.entries(values).flatMap(([name, value]): [string, unknown][] => {
    const field = prefix + name
    const isParent = isRecord(value) && fields.some((other) => other.startsWith(`${field}.`))
    return isParent ? entriesOf(value, fields, `${field}.`) : [[field, value]]
  })
}

/** The declared fields of a change's `before`. Others are dropped, so that no client can test what it cannot load. */
export function checkBefore(
  change: { type: string; key: Key; before?: unknown },
  fields: string[],
): Record<string, unknown> | undefined {
  const { before } = change
  if (before == null) return undefined
  if (!isRecord(before)) throw changeError(change, `\`before\` must be an object, not ${quote(before)}.`)
  const cells = [...entriesOf(before, fields), ...Object.entries(before)]
  return Object.fromEntries(cells.filter(([field]) => fields.includes(field)))
}

/** A key is never a `bigint` by its type, but one that is read straight from a row may be. */
export const exactKey = (key: Key | bigint): Key => (typeof key === 'bigint' ? String(key) : key)

/** Throws for an update or a delete whose key cannot be one of those fields. */
export function checkKey(change: { type: string; key: Key }, primaryKey: PrimaryKey | undefined): void {
  if (change.type === 'add' || typeof primaryKey !== 'object') return
  const parts = keyParts(change.key, primaryKey)
  if (parts && !parts.some((part) => String(part).includes('\0'))) return
  const fields = primaryKey.map(quote).join(', ')
  throw changeError(
    change,
    `its key must be the JSON text of a list of its ${fields}, as JSON.stringify writes it.`,
  )
}

export const computedReason = (field: string): string => `"${field}" is computed, so it cannot be saved.`

function checkChange(input: unknown, options: AnySourceOptions, rules: CheckRules): CheckedChange {
  if (!isRecord(input)) throw new SaveError(`A change must be an object, not ${quote(input)}.`)
  const { type } = input
  const key = exactKey(input.key as Key)
  if (type !== 'add' && type !== 'update' && type !== 'delete') {
    throw new SaveError(`A change's \`type\` must be "add", "update" or "delete", not ${quote(type)}.`)
  }
  if (typeof key !== 'string' && !Number.isFinite(key)) {
    throw new SaveError(`A change's \`key\` must be text or a number, not ${quote(key)}.`)
  }
  const change: CheckedChange = { type, key, values: {} }
  const { primaryKey, timeZone } = options
  checkKey(change, primaryKey)
  const fields = options.columns.map(({ field }) => field)
  if (type !== 'add') change.before = checkBefore({ type, key, before: input.before }, fields)
  if (type === 'delete') return change

  const part = type === 'add' ? 'row' : 'values'
  const given = input[part]
  if (!isRecord(given)) throw changeError(change, `\`${part}\` must be an object, not ${quote(given)}.`)
  for (const [field, raw] of entriesOf(given, fields)) {
    const column = options.columns[fields.indexOf(field)]
    const isBlank = column?.multiple ? !itemsOf(raw).length : raw == null || raw === ''
    const isWritable = column && !column.value && (column.editable || !rules.onlyEditable)
    // Empty text may be part of a key, though not the whole of one.
    const lacksKey = field === primaryKey || (raw === null && keyFields(primaryKey).includes(field))
    // What a new row leaves blank is left to the back end's defaults.
    if (type === 'add' && isBlank && (!isWritable || raw === undefined || lacksKey)) continue
    if (!column) throw changeError(change, `there is no field ${quote(field)}.`)
    if (!isWritable)
      throw changeError(change, column.value ? computedReason(field) : `"${field}" cannot be edited.`)
    if (isBlank && column.notBlank) throw changeError(change, `"${field}" needs a value.`)
    const checkItem = (item: unknown): Item => {
      const value =
        rules.keepsOwnForms && isOwnForm(item, column, options) ? item : spellValue(item, column, timeZone)
      if (value !== undefined) return value
      const wanted = expected[column.dataType ?? 'string'] ?? 'a number'
      throw changeError(
        change,
        `${column.multiple ? 'an item of ' : ''}"${field}" takes ${wanted}, not ${quote(item)}.`,
      )
    }
    change.values[field] =
      column.multiple && raw != null ? (raw === '' ? [] : [raw].flat()).map(checkItem) : checkItem(raw)
  }
  return change
}

/** Checks every change, field and value, and throws a `SaveError` for the first mistake. */
export function checkChanges(
  input: unknown,
  options: AnySourceOptions,
  rules: CheckRules = {},
): CheckedChange[] {
  if (!Array.isArray(input)) throw new SaveError(`The changes must be a list, not ${quote(input)}.`)
  return Array.from(input, (change) => checkChange(change, options, rules))
}

export function requireKey(primaryKey: PrimaryKey | undefined): PrimaryKey {
  if (!primaryKey?.length) throw new SaveError('Saving needs the source to have a `primaryKey`.')
  return primaryKey
}
