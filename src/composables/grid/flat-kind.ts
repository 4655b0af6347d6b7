import type { GridKind, GridProps } from './host'
import { useLocalRows } from './use-local-rows'

/** Picks the row model of a grid with no hierarchy. */
export function flatKind(props: GridProps): GridKind {
  return { role: 'grid', useRows: useLocalRows, rowsDependOn: () => [props.remote] }
}
