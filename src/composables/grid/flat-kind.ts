import { checkRemote } from '../remote/check-remote'
import { isFetchedByHand, useFetchedRows } from '../remote/use-fetched-rows'
import type { GridKind, GridProps } from './host'
import type { GridRows, RowsInput } from './rows'
import { useLocalRows } from './use-local-rows'

/** Picks the row model of a grid with no hierarchy. */
export function flatKind(props: GridProps): GridKind {
  function useRows(input: RowsInput): GridRows {
    if (props.remote) return checkRemote(props.remote).connect.gridRows(input)
    if (isFetchedByHand(props)) return useFetchedRows(input)
    const local = useLocalRows(input)
    return Object.create(local, { busy: { get: () => local.busy || !!props.isLoading } })
  }
  return {
    role: 'grid',
    useRows,
    rowsDependOn: () => [props.remote, isFetchedByHand(props)],
    alwaysPaged: () => (props.remote ? props.remote.mode === 'paging' : props.pagingMode === 'remote'),
  }
}
