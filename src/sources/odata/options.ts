import type { PrimaryKey } from '../../query/types'
import { optionsFor } from '../prepare'
import type { CallContext } from '../types'
import type { ODataOptions } from './types'

/** The options of a service with either kind of key. */
export type AnyODataOptions = ODataOptions<PrimaryKey>

export function odataOptions<Options extends AnyODataOptions>(
  given: Options,
  context?: CallContext,
): Options {
  const options = optionsFor(given, context)
  const computed = options.columns.find(({ value }) => typeof value === 'function')
  if (computed) {
    throw new TypeError(
      `An OData service cannot run the \`value\` function of "${computed.field}". ` +
        "Leave the column out of the source's, or have the service compute it, as with `$compute` in the URL.",
    )
  }
  return options
}
