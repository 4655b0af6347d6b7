import type { InjectionKey } from 'vue'
import type { Translate } from '../../composables/use-messages'
import type { OnDemand } from '../../composables/use-on-demand'
import { injectPart, type Grid } from '../../grid-core/context'
import type { Emit, FeatureProps } from '../../grid-core/feature'
import type { editingMessages } from '../../locale/en/editing'
import type { EditorKit } from './editor-kit'
import type { EditingEmits, EditingProps } from './types'
import type { GridEditor } from './use-editor'
import type { GridEdits } from './use-edits'

/** The grid, with what editing adds to its props, events and messages. */
export interface EditableGrid extends Grid {
  props: FeatureProps<EditingProps<object>>
  emit: Emit<EditingEmits<object>>
  text: Translate<typeof editingMessages>
  kit: OnDemand<EditorKit>
}

export interface GridWithEdits extends EditableGrid {
  edits: GridEdits
}

export interface Editing extends GridWithEdits {
  editor: GridEditor
}

export const editingKey: InjectionKey<Editing> = /* @__PURE__ */ Symbol()

export const useEditing = (): Editing => injectPart(editingKey)
