import type { CursorSyntax } from './dialect'

/** For the name of a type without its size, a type that holds each of its values. */
const widest = /* @__PURE__ */ new Map([
  ...['tinyint', 'smallint', 'integer'].map((name): [string, string] => [name, 'bigint']),
  ...['bigint', 'real', 'double', 'boolean', 'date', 'uuid', 'varchar'].map((name): [string, string] => [
    name,
    name,
  ]),
  ['time', 'time(12)'],
  ['timestamp', 'timestamp(12)'],
  ['timestamp with time zone', 'timestamp(12) with time zone'],
])

// Trino compares no text with another type, so each value travels with the name of its own.
export const cursors: CursorSyntax = {
  select: (ref) => `typeof(${ref}) || ':' || CAST(${ref} AS varchar)`,
  bind(value, _, sql) {
    const [, name = '', text] = /^([^:]+):(.*)$/s.exec(String(value)) ?? []
    const scale = /^decimal\(\d+, ?([12]?\d|3[0-8])\)$/.exec(name)?.[1]
    const type = scale ? `decimal(38, ${Number(scale)})` : widest.get(name.replace(/\(\d+\)/, ''))
    // A wall time in a zone that changes its clocks may mean two instants.
    const isAmbiguous = name.endsWith('zone') && !/ (UTC|[+-]\d\d:\d\d)$/.test(text)
    return type && !isAmbiguous ? `CAST(${sql.bind(text)} AS ${type})` : undefined
  },
  isUnfit: ({ message }) => /cannot (be )?cast/i.test(message),
}
