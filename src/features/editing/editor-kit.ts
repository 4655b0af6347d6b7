import { h, type Component, type VNodeChild } from 'vue'
import type { Editing } from './context'
import { createEditorActions } from './editor-actions'
import GridConflict from './GridConflict.vue'
import GridEditBar from './GridEditBar.vue'
import { sendChanges } from './send-changes'
import { withEditor } from './with-editor'

function renderConflict({ edits }: Editing): VNodeChild {
  const conflict = edits.conflict.value
  return conflict && h(GridConflict, { key: conflict.key, conflict })
}

/** What a grid loads once it can be edited. It is one chunk, so whatever an editor takes can be saved at once. */
export interface EditorKit {
  createEditorActions: typeof createEditorActions
  sendChanges: typeof sendChanges
  withEditor: typeof withEditor
  renderConflict: typeof renderConflict
  GridEditBar: Component
}

const kit: EditorKit = { createEditorActions, sendChanges, withEditor, renderConflict, GridEditBar }
export default kit
