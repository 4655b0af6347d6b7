import { computed, type ComputedRef, type Ref } from 'vue'
import { extended } from '../../composables/extended'
import type { RowSource, RowsInput } from '../../composables/row-source'
import type { Key } from '../../query/types'
import type { GridFeatures } from '../use-features'

/** The rows of a grid's body, at some step of the pipeline. */
export interface GridRows extends RowSource {
  /** Undefined while the row is not there, and in a grid with no primary key. */
  keyAt(index: number): Key | undefined
}

function withKeys(source: RowSource, { props, keyOf }: RowsInput): GridRows {
  return extended(source, {
    keyAt(index: number) {
      const row = props.primaryKey ? source.rowAt(index) : undefined
      return row && (source.hierarchy?.addedKeyAt(index) ?? keyOf(row))
    },
  })
}

/** The source's rows, then their keys, then each feature's step. */
export function useRowPipeline(
  source: Readonly<Ref<RowSource>>,
  features: GridFeatures,
  input: RowsInput,
): ComputedRef<GridRows> {
  return computed(() =>
    features.all('rowStep').reduce((rows, step) => step(rows), withKeys(source.value, input)),
  )
}
