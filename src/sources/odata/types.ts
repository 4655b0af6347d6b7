import type { RequestOptions, SourceColumn, SourceOptions } from '../types'

export interface ODataColumn extends SourceColumn {
  /** For a text column whose property is an `Edm.Guid`, which has literals of its own. */
  guid?: boolean
}

export interface ODataOptions extends SourceOptions<ODataColumn> {
  /** With '4.0', lists are spelled without the `in` operator. '4.01' by default. */
  version?: '4.0' | '4.01'
  /** False leaves out `$count`. */
  count?: boolean
}

export interface ODataSourceOptions extends ODataOptions, RequestOptions {
  /** Where `$batch` is. By default, the URL without its last segment. */
  serviceRoot?: string
  /** False for a service that has no `$batch`. */
  batch?: boolean
}
