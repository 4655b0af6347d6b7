import type { PrimaryKey } from '../../query/types'
import type { RequestOptions, SourceColumn, SourceOptions } from '../types'

export interface ODataColumn extends SourceColumn {
  /** For a text column whose property is an `Edm.Guid`, which has literals of its own. */
  guid?: boolean
  /** For a `multiple` column that is a collection of entities: the property of each that is the item. */
  item?: string
  /** The path by which the service sorts this column, such as the one to a lookup's label. */
  sortBy?: string
}

export interface ODataOptions<Primary extends PrimaryKey = string> extends SourceOptions<
  ODataColumn,
  Primary
> {
  /** With '4.0', lists are spelled without the `in` operator. '4.01' by default. */
  version?: '4.0' | '4.01'
  /** False leaves out `$count`. */
  count?: boolean
}

export interface ODataSourceOptions<Primary extends PrimaryKey = string>
  extends ODataOptions<Primary>, RequestOptions {
  /** Where `$batch` is. By default, the URL without its last segment. */
  serviceRoot?: string
  /** False for a service that has no `$batch`. */
  batch?: boolean
}
