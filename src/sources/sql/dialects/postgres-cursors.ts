import { isNumeric } from '../../../query/values'
import type { SortKey } from '../order'
import type { CursorSyntax, TextReader } from './dialect'

const hasDate = ({ storage, dataType }: Pick<SortKey, 'storage' | 'dataType'>): boolean =>
  storage ? storage.hasTime || storage.type === 'date' : dataType === 'date'

/** A timestamp in JSON as a row spells it, if it is in UTC and has a year of four digits. */
function usualInstant(json: string): string | undefined {
  if (json[5] !== '-' || !json.endsWith('+00:00"')) return undefined
  const milliseconds = json.length > 30 ? json.slice(21, 24) : json.slice(21, -7).padEnd(3, '0')
  return `${json.slice(1, 20)}.${milliseconds}Z`
}

/** Any timestamp in JSON as milliseconds since 1970. One without an offset is in UTC. */
function instantOf(json: string, hasOffset: boolean): number | string {
  const usual = Date.parse(json.slice(1, -1) + (hasOffset ? '' : 'Z'))
  if (json[5] === '-' && !json.endsWith('C"') && !Number.isNaN(usual)) return usual
  // Years before 1 and after 9999, and the offsets of local mean time, which have seconds.
  const [, year, rest, sign, offset = '', era] =
    /^"(\d+)(-[^T]+T[\d:.]+)([+-])?([\d:]+)?( BC)?"$/.exec(json) ?? []
  if (!year) return json.startsWith('"-') ? '-Infinity' : 'Infinity'
  const number = era ? 1 - Number(year) : Number(year)
  const wall = Date.parse(`${number < 0 ? '-' : '+'}${String(Math.abs(number)).padStart(6, '0')}${rest}Z`)
  const [hours, minutes = 0, seconds = 0] = offset.split(':').map(Number)
  return wall - (sign === '-' ? -1000 : 1000) * (hours * 3600 + minutes * 60 + seconds)
}

/** An infinite day is blank. */
const readDay: TextReader = (json, read) =>
  json[5] === '-' && json.length === 12 ? json.slice(1, -1) : read(/\d+-\d\d-\d\d/.exec(json)?.[0])

const readNumber: TextReader = (text, read) => {
  const number = text.length < 16 ? +text : NaN
  return Number.isFinite(number) ? number : read(text)
}

export const cursors: CursorSyntax = {
  // In JSON, dates are spelled alike whatever the connection's settings.
  select: (ref, key) => (hasDate(key) ? `to_json(${ref})::text` : `${ref}::text`),
  textReader({ dataType }, { type, hasTime, isInstant }) {
    if (dataType === 'dateTime' && hasTime)
      return (json, read) => usualInstant(json) ?? read(instantOf(json, isInstant))
    if (dataType === 'date' && type === 'date') return readDay
    if (isNumeric(dataType) && /^(bigint|integer|numeric)$/.test(type)) return readNumber
    return dataType === 'string' && /^(text|character varying|uuid)$/.test(type) ? String : undefined
  },
  bind(value, key, sql) {
    // Without the catalogue, the type of a value is not known.
    if (typeof value !== 'string' || !sql.options.columns.some(sql.storageOf)) return undefined
    const { dataType, storage } = key
    const type = storage?.type ?? (isNumeric(dataType) ? 'integer' : dataType === 'date' ? 'date' : 'text')
    // It goes as text, since a driver that knows a parameter for a timestamp may round it to milliseconds.
    return `${sql.bind(hasDate(key) ? value.replaceAll('"', '') : value)}::text::${type}`
  },
  isUnfit: ({ code }) => String(code).startsWith('22'),
  seeksOneRange: true,
  comparesRows: true,
}
