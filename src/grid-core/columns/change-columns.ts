import type { ColumnSetting } from '../../stores/columns'
import type { ColumnArrangement } from './use-column-arrangement'

/** Changes many columns in one write to the store. A group may have hundreds, and is resized on every frame. */
export function changeColumns({ settings }: ColumnArrangement, changes: ColumnSetting[]): void {
  const byField = new Map(settings.settings.map((setting) => [setting.field, setting]))
  for (const change of changes) byField.set(change.field, { ...byField.get(change.field), ...change })
  settings.set([...byField.values()])
}
