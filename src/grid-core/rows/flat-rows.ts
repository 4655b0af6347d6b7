import { checkRemote } from '../../composables/remote/check-remote'
import type { RowSource, RowsInput } from '../../composables/row-source'
import type { RowKind, GridProps } from '../host'
import { isFetchedByHand, useFetchedRows } from './use-fetched-rows'
import { useLocalRows } from './use-local-rows'

/** Picks the source of rows of a grid with no hierarchy. */
export function flatRows(props: GridProps): RowKind {
  function useRows(input: RowsInput<GridProps>): RowSource {
    if (props.remote) return checkRemote(props.remote).connect.gridRows(input)
    return isFetchedByHand(props) ? useFetchedRows(input) : useLocalRows(input)
  }
  return {
    role: 'grid',
    useRows,
    rowsDependOn: () => [props.remote, isFetchedByHand(props)],
    alwaysPaged: () => (props.remote ? props.remote.mode === 'paging' : props.pagingMode === 'remote'),
  }
}
