import { checkRemote } from '../../composables/remote/check-remote'
import type { GridKind, GridProps } from '../host'
import type { GridRows, RowsInput } from '../../composables/row-source'
import { isFetchedByHand, useFetchedRows } from './use-fetched-rows'
import { useLocalRows } from './use-local-rows'

/** Picks the row model of a grid with no hierarchy. */
export function flatKind(props: GridProps): GridKind {
  function useRows(input: RowsInput): GridRows {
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
