import type { Editing } from './context'

/** Deletes the chosen rows or, when there are none, the one with the focus. */
export async function deleteChosenRows({ features, focus, edits, editor }: Editing): Promise<void> {
  const [chosen] = features.all('chosenRows')
  const focused = focus.activeKey()
  const keys = chosen?.isAny() ? await chosen.keys() : focused === undefined ? [] : [focused]
  editor.methods.endEdit(false)
  edits.methods.deleteRows(keys)
}
