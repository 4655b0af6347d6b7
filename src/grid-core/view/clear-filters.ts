import type { Grid } from '../context'

/** For a button that goes when the filters do: the focus returns to the grid. */
export function clearFilters({ filtering, focus }: Grid): void {
  filtering.methods.clearFilter()
  void focus.resume()
}
