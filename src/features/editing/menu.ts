import type { FeatureMenu } from '../../grid-core/feature'
import { useEditing } from './context'
import { mayChange } from './editing'

export const editingMenu: FeatureMenu = (_, props) => {
  const grid = useEditing()
  return async (target) =>
    props.primaryKey && mayChange(grid) ? (await grid.editor.ready()).menuItems(target) : []
}
