import type { Query } from 'vue-winnow'
import { toOData, toSql } from 'vue-winnow/sources'
import { placesTable } from '../../server/columns'

function orReason(translate: () => string): string {
  try {
    return translate()
  } catch (error) {
    return (error as Error).message
  }
}

/** One query in three languages, laid out for reading. */
export function translations(query: Query): Record<string, string> {
  const fields = Object.entries(query).flatMap(([name, value]) =>
    value === undefined ? [] : `  "${name}": ${JSON.stringify(value).replace(/"[:,]|[\d}],/g, '$& ')}`,
  )
  return {
    JSON: fields.length ? `{\n${fields.join(',\n')}\n}` : '{}',
    OData: orReason(() => toOData(query, placesTable).split('&').map(decodeURIComponent).join('\n&')),
    SQL: orReason(() => {
      const { sql, params } = toSql(query, placesTable)
      const values = params.map((value, index) => `-- $${index + 1} = ${JSON.stringify(value)}`)
      // The list of columns is the same every time, and would fill the panel.
      const short = sql.replace(/^SELECT .*? FROM/, 'SELECT … FROM')
      return [short.replace(/ (FROM|WHERE|ORDER BY|LIMIT) /g, '\n$1 '), ...values].join('\n')
    }),
  }
}
